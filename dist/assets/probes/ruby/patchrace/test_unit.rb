# frozen_string_literal: true

module PatchraceProbe
  # test-unit 3, through the mediator to which each of its user interfaces listens.
  class TestUnitProbe
    def initialize(mediator, report)
      @report = report
      @faults = []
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

    def record(test)
      location = test.method(test.method_name).source_location if test.respond_to?(test.method_name)
      file, line = Sources.test_location(location, test.class.name)
      titles = [test.class.name, test.local_name].compact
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
