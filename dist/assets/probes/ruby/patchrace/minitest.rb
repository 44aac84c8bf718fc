# frozen_string_literal: true

module PatchraceProbe
  # minitest 5 and 6. Results are taken where they enter the outermost reporter, whose parts plugins replace freely.
  module MinitestProbe
    # `it` numbers its tests, and the numbers shift when one is added.
    SPEC_NUMBER = /\Atest_(\d{4,})_/.freeze
    WATCHED = %w[run capture_exceptions failures flunk] +
              %w[assert refute].product(['', '_equal', '_nil', '_raises', '_includes', '_match', '_empty']).map(&:join)

    class << self
      def install(minitest)
        own = minitest.singleton_class
        Hooks.around(own, :autorun) { |_, original| autorun(original) }
        Hooks.around(own, :run) { |_, original| run(original) }
        # An interrupt leaves this method, and the runner then sums up as if it had finished.
        Hooks.around(own, minitest.respond_to?(:run_all_suites) ? :run_all_suites : :__run) do |_, original, (reporter)|
          next original.call if @reporter || !@report

          @reporter = reporter
          drop_unwanted if SELECTION
          original.call.tap { Session.finished }
        end
        Hooks.around(minitest::CompositeReporter, :record) do |reporter, original, (result)|
          record(result) if @report && reporter.equal?(@reporter)
          original.call
        end
      end

      private

      def autorun(original)
        return original.call if @autoruns

        @autoruns = true
        Session.expect('minitest')
        # Registered after minitest's own handler, this one runs before it.
        original.call.tap { at_exit { Session.cut_short($!) if $! && Session.expects? } }
      end

      def run(original)
        Session.run('minitest') do |report|
          next original.call unless report

          @report = report
          @reporter = nil
          original.call.tap { report.replaced(replaced) }
        ensure
          @report = nil if report
        end
      end

      def drop_unwanted
        classes = ::Minitest::Runnable.runnables
        tests = classes.flat_map { |owner| owner.runnable_methods.map { |name| [owner, name] } }
        unwanted = SELECTION.unwanted(tests) do |owner, name|
          location = owner.instance_method(name).source_location if owner.method_defined?(name)
          [Sources.test_location(location, owner.name).first, titles_of(owner.name, name)]
        end
        names = unwanted.group_by(&:first).transform_values { |own| own.map(&:last) }
        filter = Module.new { define_method(:runnable_methods) { super() - names.fetch(self, []) } }
        names.each_key { |owner| owner.singleton_class.prepend(filter) }
      end

      def titles_of(class_name, name)
        [class_name, name.to_s.scrub.sub(SPEC_NUMBER, '')].compact
      end

      def record(result)
        class_name = result.respond_to?(:klass) ? result.klass : result.class.name
        location = result.source_location if result.respond_to?(:source_location)
        file, line = Sources.test_location(location, class_name)
        name = result.name.to_s.scrub
        titles = titles_of(class_name, name)
        place = [line, name[SPEC_NUMBER, 1].to_i]
        problem = result.failures.find { |failure| !failure.is_a?(::Minitest::Skip) }
        return @report.result(file, titles, result.failures.empty? ? 'passed' : 'skipped', place: place) unless problem

        kind = problem.is_a?(::Minitest::UnexpectedError) ? 'error' : 'assertion'
        @report.failure(file, titles, kind, problem.message, place: place)
      end

      def replaced
        return [] unless defined?(::Minitest::Test)

        Sources.replaced(::Minitest::Test, 'Minitest::Test#', WATCHED)
      end
    end

    Hooks.once_defined('Minitest', :autorun) { |minitest| install(minitest) }
  end
end
