# frozen_string_literal: true

module PatchraceProbe
  # Ways into classes that are not loaded yet.
  module Hooks
    NAME_OF = Module.instance_method(:name)
    @waiting = {}

    # Yields the class or module when a body of it ends with `method` defined, on itself or its instances.
    def self.once_defined(name, method, &block)
      @waiting[name] = [method, block]
    end

    # The block gets the receiver, a lambda that makes the original call, and the arguments.
    # A prepended module would recurse for ever under a plugin that aliases the same method.
    def self.around(owner, name, &block)
      # A version that lacks the method is reported as incomplete, and runs as it would have.
      return unless owner.instance_methods(false).include?(name)

      original = owner.instance_method(name)
      owner.send(:remove_method, name)
      owner.send(:define_method, name) do |*args, &given|
        block.call(self, -> { original.bind(self).call(*args, &given) }, args)
      end
      owner.send(:ruby2_keywords, name) if owner.respond_to?(:ruby2_keywords, true)
    end

    TracePoint.new(:end) do |point|
      owner = point.self
      name = NAME_OF.bind(owner).call
      method, block = @waiting[name]
      next unless method && (owner.method_defined?(method) || owner.singleton_class.method_defined?(method))

      @waiting.delete(name)
      block.call(owner)
    end.enable
  end
end
