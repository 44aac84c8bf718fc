# frozen_string_literal: true

module PatchraceProbe
  # Which of the project's files a test, an error or a method comes from.
  module Sources
    ROOT = Dir.pwd.b
    TEST_FILE = %r{(_(test|spec)|(^|/)(test|spec|tc)_(?!helper)[^/]*)\.rb\z}.freeze
    TEST_FOLDER = %r{(^|/)(tests?|specs?)/}.freeze

    class << self
      # As bytes, since the encodings of paths differ with the locale and with where they come from.
      def absolute(path)
        File.expand_path(path.b, ROOT).b
      end

      def test_file?(path)
        own?(path) && inside(path).match?(TEST_FILE) && !inside(path).match?(%r{\A(lib|app)/})
      end

      # Where a test is written. One that a library defines belongs to the file of its class.
      def test_location(location, class_name)
        [location, class_location(class_name)].each do |path, line|
          return [absolute(path), line] if path && test_side?(path)
        end
        [nil, 0]
      end

      # The test file that was loading. A syntax error names its file in the message alone.
      def test_file_behind(error)
        lines = [*error.backtrace&.reverse, error.message]
        path = lines.map { |line| line.b[/\A(.+?):\d+/, 1] }.find { |file| file && test_file?(file) }
        path && absolute(path)
      end

      # The methods among `names` that the code under test has put in place of the library's.
      def replaced(owner, label, names)
        swapped = names.select do |name|
          path, = owner.instance_method(name).source_location if owner.method_defined?(name)
          path && own?(path) && !test_side?(path)
        end
        swapped.map { |name| "#{label}#{name}" }
      end

      private

      def class_location(name)
        Object.const_source_location(name.to_s)
      rescue NameError, TypeError
        nil
      end

      def test_side?(path)
        test_file?(path) || (own?(path) && inside(path).match?(TEST_FOLDER))
      end

      def own?(path)
        file = absolute(path)
        libraries = [__dir__, *(Gem.path if defined?(Gem))]
        libraries.none? { |folder| file.start_with?("#{folder}/".b) } &&
          !file.match?(%r{/(vendor_ruby|site_ruby|lib/ruby|vendor/bundle)/}) && File.file?(file)
      end

      def inside(path)
        absolute(path).delete_prefix("#{ROOT}/")
      end
    end
  end
end
