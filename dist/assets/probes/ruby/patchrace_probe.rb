# frozen_string_literal: true

# Loaded into every Ruby process through RUBYOPT. It requires no library, since that would fix a gem's version before
# Bundler does, and it touches a runner only once the project has loaded it.
if ENV['PATCHRACE_REPORTS'] && !defined?(PatchraceProbe)
  %w[hooks report session sources selection loading minitest rspec test_unit].each do |name|
    require_relative "patchrace/#{name}"
  end
  # A script that starts a process for each file.
  exit if PatchraceProbe::SELECTION&.skips_file?($PROGRAM_NAME)
end
