# frozen_string_literal: true

module PatchraceProbe
  # test-unit 3, through the mediator to which each of its user interfaces listens.
  class TestUnitProbe
    def initialize(mediator, report)
      @report = report
      @faults = []
      drop_unwanted(mediator.instance_variable_get(:@suite)) if SELECTION
      mediator.add_listener(::Test::Unit::TestCase::STARTED_OBJECT) { @in_test = true }
      mediator.add_listener(::Test::Unit::TestResult::FAULT) { |fault| note(fault) }
      mediator.add_listener(::Test::Unit::TestCase::FINISHED_OBJECT) { |test| record(test) }
    end

    private

    def note(fault)
      return if fault.is_a?(::Test::Unit::Notification)
      return @faults << fault if @in_test

      @report.failure(nil, [fault.test_name], 'error', fault.message, group: true) if failure?(fault)
    end

    def drop_unwanted(root)
      unwanted = {}.compare_by_identity
      SELECTION.unwanted(tests_in(root)) { |test| identify(test) }.each { |test| unwanted[test] = true }
      prune(root, unwanted)
    end

    def tests_in(member)
      member.is_a?(::Test::Unit::TestSuite) ? member.tests.flat_map { |inner| tests_in(inner) } : [member]
    end

    # Whether nothing is left of a test or a suite, whose startup then need not run.
    def prune(member, unwanted)
      return unwanted.key?(member) unless member.is_a?(::Test::Unit::TestSuite)

      member.tests.delete_if { |inner| prune(inner, unwanted) }.empty?
    end

    def identify(test)
      location = test.method(test.method_name).source_location if test.respond_to?(test.method_name)
      file, line = Sources.test_location(location, test.class.name)
      [file, [test.class.name, test.local_name].compact, line]
    end

    def record(test)
      file, titles, line = identify(test)
      problem = @faults.find { |fault| failure?(fault) }
      if problem
        kind = problem.is_a?(::Test::Unit::Failure) ? 'assertion' : 'error'
        @report.failure(file, titles, kind, problem.message, place: [line])
      else
        @report.result(file, titles, @faults.empty? ? 'passed' : 'skipped', place: [line])
      end
      @faults.clear
      @in_test = false
    end

    def failure?(fault)
      fault.is_a?(::Test::Unit::Failure) || fault.is_a?(::Test::Unit::Error)
    end

    Hooks.once_defined('Test::Unit::UI::TestRunnerMediator', :run_suite) do |mediator|
      Hooks.around(mediator, :run_suite) do |instance, original, (result)|
        # Without a result it only starts the run, which comes back here with one.
        next original.call unless result

        Session.run('test unit') do |report|
          new(instance, report) if report
          original.call.tap { Session.finished if report }
        end
      end
    end
  end
end
