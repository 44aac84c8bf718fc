# frozen_string_literal: true

module PatchraceProbe
  # Which tests a run is for, as in ../../selection.cjs. Paths and titles are compared as bytes.
  class Selection
    TOKEN = /"(?:[^"\\]|\\.)*"|[\[\]{}]/.freeze
    ESCAPES = { 'b' => "\b", 'f' => "\f", 'n' => "\n", 'r' => "\r", 't' => "\t" }.freeze
    NUMBERED = / #\d+\z/.freeze

    class << self
      # Nil in a whole run.
      def read
        path = File.join(Report::FOLDER, 'selection.json')
        new(parse(File.binread(path).scan(TOKEN))) if File.file?(path)
      end

      private

      # JSON that holds only strings. Requiring the library would fix its version before Bundler does.
      def parse(tokens)
        token = tokens.shift
        return unescape(token[1..-2]) if token.start_with?('"')

        items = []
        items << parse(tokens) until [']', '}'].include?(tokens.first)
        tokens.shift == '}' ? items.each_slice(2).to_h : items
      end

      def unescape(text)
        text.gsub(/\\(?:u(\h{4})|(.))/) { $1 ? [$1.hex].pack('U').b : ESCAPES.fetch($2, $2) }
      end
    end

    def initialize(written)
      @root, @tests = written.values_at('root', 'tests')
      @others = written['otherFiles'] - @tests.keys
    end

    # A test that is written in a shared module belongs to that file, and any test file may lead to it.
    def skips_file?(path)
      @skips_files = @tests.keys.grep(/\.rb\z/).all? { |file| Sources.test_file?(file) || !File.file?(file) } if @skips_files.nil?
      @skips_files && @others.include?(Sources.absolute(path))
    end

    # The block gives a test's file and titles. A file runs whole if a wanted title is not among its own.
    def unwanted(tests)
      named = tests.map { |test| [test, *yield(test)] }
      named.group_by { |_, file| file }.flat_map do |file, own|
        next [] unless file

        wanted = @tests[file]
        titles = own.map { |_, _, parts| title(parts) }
        next [] if wanted && (wanted.empty? || (wanted.grep_v(NUMBERED) - titles).any?)

        own.map(&:first).reject.with_index { |_, index| wanted&.include?(titles[index]) }
      end
    end

    private

    def title(parts)
      relative = parts.map { |part| part.to_s.b.gsub(Report::ADDRESS, '').gsub("#{@root}/", '').gsub(@root, '.') }
      relative.map { |part| part.split.join(' ') }.reject(&:empty?).join(' > ').b
    end
  end

  SELECTION = Selection.read
end
