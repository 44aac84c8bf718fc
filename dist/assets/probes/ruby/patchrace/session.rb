# frozen_string_literal: true

module PatchraceProbe
  # The reports of this process, and how it ends.
  module Session
    PID = Process.pid
    MAY_GO_ON = !ENV['PATCHRACE_GO_ON'].to_s.empty?
    @reports = []
    @load_failures = []

    class << self
      # The report of the runner that is at work.
      attr_reader :current

      # Opens a report for tests that are to run at exit, so that a process which never gets there shows.
      def expect(runner)
        @expected ||= open_report(runner) if own? && !current
      end

      def expects?
        !@expected.nil?
      end

      # Yields a report, or nil to a runner that a test started. The block calls `finished` if all tests ran.
      def run(runner)
        return yield(nil) if current || !own?

        report = @current = (runner == 'minitest' && take_expected) || open_report(runner)
        return yield(nil) unless report

        begin
          @finished = false
          hide_from_children
          yield report
        ensure
          @current = nil
          close(report, @finished) if own?
        end
      end

      def finished
        @finished = true
      end

      def load_failed(file, error)
        @load_failures << [file, "#{error.class}: #{error.message}"]
        @has_load_failure = true
      end

      # The process was told to end while its test files loaded, and minitest then runs those that it has.
      def cut_short(error)
        @cut_short = true
        file = Sources.test_file_behind(error)
        load_failed(file, error) if file
      end

      def leave(error)
        return unless own?

        last = take_expected
        cut_short(error) if error && !error.is_a?(SystemExit) && !@cut_short && (last || @reports.empty?)
        last ||= open_report(defined?(::Test::Unit) ? 'test unit' : 'minitest') if @load_failures.any?
        close(last, false) if last
        settle_exit_code(error ? error.status : 0) if error.nil? || error.is_a?(SystemExit)
      end

      private

      def own?
        Process.pid == PID
      end

      def take_expected
        report = @expected
        @expected = nil
        report
      end

      def open_report(runner)
        Report.new(runner).tap { |report| @reports << report }
      rescue SystemCallError
        nil
      end

      def close(report, complete)
        @load_failures.each { |file, message| report.failure(file, [], 'load', message) }.clear
        report.close(complete && !@cut_short)
      end

      # A runner that has reported its failures may exit with 0, so that Rake or a script goes on to the rest.
      def settle_exit_code(code)
        wanted = code.zero? && @has_load_failure ? 1 : code
        if wanted != 0 && MAY_GO_ON && @reports.any?(&:failed?)
          Report.tell("went-on #{Report::STAGE} #{wanted}")
          wanted = 0
        end
        exit wanted if wanted != code
      end

      # Bundler keeps a copy of the environment, which tests use to start programs outside the bundle.
      def hide_from_children
        [ENV, (::Bundler::ORIGINAL_ENV if defined?(::Bundler::ORIGINAL_ENV))].compact.reject(&:frozen?).each do |env|
          env.delete('PATCHRACE_REPORTS')
          %w[PATH BUNDLER_ORIG_PATH].select { |name| env[name] }.each do |name|
            env[name] = env[name].b.split(':').reject { |entry| entry.start_with?(Report::FOLDER.b) }.join(':')
          end
        end
      end
    end

    # The first to be registered runs last.
    at_exit { leave($!) }
  end
end
