# frozen_string_literal: true

module PatchraceProbe
  # Rake, Rails and `ruby -e` require one test file after another. With this, one that fails to load hides no other.
  module Loading
    LOADER = /\A-e\z|rake_test_loader\.rb\z|rails.test_unit.runner\.rb\z/.freeze

    private

    def require(path)
      by_loader = caller_locations(1, 3).find { |place| place.path != __FILE__ }.path.b.match?(LOADER)
      by_loader && !Session.current && SELECTION&.skips_file?(path.to_s) ? false : super
    rescue ScriptError, StandardError => e
      raise unless by_loader
      raise if Session.current || !Sources.test_file?(path.to_s)

      warn e.full_message
      Session.load_failed(Sources.absolute(path.to_s), e)
      false
    end
  end

  TOPLEVEL_BINDING.receiver.extend(Loading) if $PROGRAM_NAME.b.match?(Loading::LOADER)
  Hooks.once_defined('Rails::TestUnit::Runner', :load_tests) { |runner| runner.extend(Loading) }
end
