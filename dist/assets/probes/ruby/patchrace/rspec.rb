# frozen_string_literal: true

module PatchraceProbe
  # RSpec 3. A listener is no formatter, so the project's own output stays as it is.
  class RSpecProbe
    LOADING = /(?:occurred while loading (.+?)\.(?:\n| - Did you mean|\z)|While loading (.+?) an? `)/.freeze
    ASSERTION = /ExpectationNotMet|ExpectationError|MultipleExpectations|Assertion|PendingExampleFixed/.freeze

    class << self
      attr_reader :active

      def run(runner, original)
        Session.run('rspec') do |report|
          next original.call unless report

          @active = new(runner, report)
          original.call.tap { @active.finish }
        ensure
          @active = nil if report
        end
      end
    end

    def initialize(runner, report)
      @configuration = runner.instance_variable_get(:@configuration)
      @report = report
      @lines = Hash.new { |known, path| known[path] = File.file?(path) ? File.binread(path).lines : [] }
      @count = 0
    end

    def listen
      return if @reporter

      drop_unwanted if SELECTION
      @reporter = @configuration.reporter
      @reporter.register_listener(self, :start, :example_passed, :example_failed, :example_pending)
    end

    def drop_other_files
      @configuration.files_to_run = @configuration.files_to_run.reject { |file| SELECTION.skips_file?(file) } unless @reporter
    end

    def start(notification)
      @announced = notification.count
    end

    def example_passed(notification)
      file, titles, place = identify(notification.example)
      @report.result(file, titles, @configuration.dry_run? ? 'skipped' : 'passed', place: place)
    end

    def example_pending(notification)
      file, titles, place = identify(notification.example)
      @report.result(file, titles, 'skipped', place: place)
    end

    def example_failed(notification)
      file, titles, place = identify(notification.example)
      error = notification.example.execution_result.exception
      @report.failure(file, titles, *explain(error), place: place)
    end

    # A file that did not load, or a hook that belongs to no example.
    def failed_outside(reporter, error, description)
      return if @reporter && !reporter.equal?(@reporter)

      path = description.b.match(LOADING)&.captures&.compact&.first
      return @report.failure(nil, [description], *explain(error), group: true) unless path

      @report.failure(File.file?(path) ? Sources.absolute(path) : nil, [], 'load', explain(error).last)
    end

    def finish
      Session.finished if @announced && @count >= @announced
      return unless defined?(::RSpec::Expectations::ExpectationTarget)

      target = ::RSpec::Expectations::ExpectationTarget
      @report.replaced(Sources.replaced(target, 'expect().', %w[to not_to to_not]))
      @report.replaced(Sources.replaced(::RSpec::Core::ExampleGroup, 'RSpec ', %w[expect eq eql be raise_error]))
      @report.replaced(Sources.replaced(::RSpec::Core::Example, 'RSpec::Core::Example#', %w[run set_exception]))
    end

    private

    def drop_unwanted
      groups = ::RSpec.world.example_groups.flat_map(&:descendants)
      unwanted = SELECTION.unwanted(groups.flat_map(&:examples)) { |example| locate(example) }.group_by(&:itself)
      groups.each { |group| group.filtered_examples.reject! { |example| unwanted.key?(example) } }
    end

    def identify(example)
      @count += 1
      locate(example)
    end

    def locate(example)
      metadata = example.metadata
      groups = example.example_group.parent_groups.reverse.map(&:description)
      title = metadata[:description_args].join.empty? ? source_of(metadata) : example.description
      file = Sources.absolute(metadata[:rerun_file_path] || metadata[:file_path])
      [file, [*groups, title].reject(&:empty?), metadata[:scoped_id].to_s.split(':').map(&:to_i)]
    end

    # RSpec names an example without a description after its last matcher, or its line if it raised before that.
    def source_of(metadata)
      first, second = @lines[Sources.absolute(metadata[:file_path])][metadata[:line_number] - 1, 2]&.map(&:strip)
      (first&.match?(/(\bdo|\{)\z/) ? second : first) || 'example'
    end

    def explain(error)
      return ['assertion', error.message] if error.class.name.to_s.match?(ASSERTION)

      ['error', "#{error.class}: #{error.message}"]
    end

    Hooks.once_defined('RSpec::Core::Runner', :run_specs) do |runner|
      Hooks.around(runner, :run) { |instance, original| run(instance, original) }
      Hooks.around(runner, :run_specs) do |_, original|
        active&.listen
        original.call
      end
    end

    Hooks.once_defined('RSpec::Core::Reporter', :notify_non_example_exception) do |reporter|
      Hooks.around(reporter, :notify_non_example_exception) do |instance, original, (error, description)|
        active&.failed_outside(instance, error, description)
        original.call
      end
    end

    # One file that does not load would keep every other from running. The exit code still tells of it.
    Hooks.once_defined('RSpec::Core::Configuration', :load_spec_files) do |configuration|
      Hooks.around(configuration, :load_spec_files) do |_, original|
        active&.drop_other_files if SELECTION
        original.call.tap { ::RSpec.world.wants_to_quit = false if active }
      end
    end
  end
end
