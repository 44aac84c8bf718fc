# frozen_string_literal: true

module PatchraceProbe
  # The writing side of the report, as in ../../report.cjs. Results are kept until the runner ends: tests run in random
  # order, and those that share a name must be numbered alike in every run.
  class Report
    FOLDER = ENV['PATCHRACE_REPORTS']
    STAGE = ENV['PATCHRACE_STAGE']
    MESSAGE_LIMIT = 2000
    ADDRESS = /(?<=:0x)\h{8,16}/.freeze
    SHA256_BLOCK = 64

    def self.tell(line)
      File.open(File.join(FOLDER, 'keys'), File::WRONLY | File::APPEND | File::NONBLOCK) do |pipe|
        pipe.syswrite("\n#{line}\n")
      end
    end

    def initialize(runner)
      id, @key = [8, 16].map { |bytes| Random.urandom(bytes).unpack1('H*') }
      Report.tell([id, @key, STAGE].compact.join(' '))
      @file = File.open(File.join(FOLDER, "#{id}.log"), File::WRONLY | File::CREAT | File::EXCL).binmode
      @events = [{ event: 'start', runner: runner }]
      @tests = []
    end

    # `place` is a list of numbers that orders the tests of a file.
    def result(file, titles, status, place: [], **details)
      titles = titles.map { |title| utf8(title).gsub(ADDRESS, '') }
      @tests << [[file.to_s, place, status], { event: 'test', file: file, titles: titles, status: status, **details }]
    end

    def failure(file, titles, kind, message, **details)
      result(file, titles, 'failed', failure: { kind: kind, message: utf8(message)[0, MESSAGE_LIMIT] }, **details)
    end

    def replaced(names)
      names.each { |name| @events << { event: 'replaced', name: name } }
    end

    def failed?
      @tests.any? { |_, test| test[:status] == 'failed' }
    end

    def close(complete)
      return if @file.closed?

      require 'digest/sha2'
      events = @events + @tests.sort_by(&:first).map(&:last) + (complete ? [{ event: 'end' }] : [])
      events.each_with_index do |event, number|
        line = json(event)
        @file.write("#{sign("#{number} #{line}")} #{line}\n".b)
      end
      @file.close
    end

    private

    # HMAC, for which OpenSSL may be missing.
    def sign(text)
      key = @key.ljust(SHA256_BLOCK, "\0").bytes
      inner, outer = [0x36, 0x5c].map { |pad| key.map { |byte| byte ^ pad }.pack('C*') }
      Digest::SHA256.hexdigest(outer + Digest::SHA256.digest(inner + text.b))
    end

    def json(value)
      case value
      when Hash then "{#{value.compact.map { |key, item| "\"#{key}\":#{json(item)}" }.join(',')}}"
      when Array then "[#{value.map { |item| json(item) }.join(',')}]"
      when String then "\"#{utf8(value).gsub(/["\\\x00-\x1f]/) { |character| format('\u%04x', character.ord) }}\""
      else value.to_s
      end
    end

    def utf8(text)
      text.to_s.dup.force_encoding(Encoding::UTF_8).scrub
    end
  end
end
