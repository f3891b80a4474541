subdir('text')
subdir('engine')
subdir('trace')
subdir('answer')
subdir('study')
subdir('report')
subdir('tui')
subdir('cli')

# The program links all of the engine and the reader; others see only what include/ declares.
core = static_library(
  'core',
  text_sources + engine_sources + trace_sources,
  include_directories: includes,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
# Goes up when a public struct changes; tests/project/layout_test.py says when.
soversion = '1'
# The file's name begins with the soname, so that installing it leaves an older soname's file alone.
parts = meson.project_version().split('.')
file_version = '@0@.@1@.@2@'.format(soversion, parts[0].to_int() * 100 + parts[1].to_int(), parts[2])
libpageclock = shared_library(
  'pageclock',
  link_whole: core,
  dependencies: library_dependencies,
  version: file_version,
  soversion: soversion,
  install: true,
)
install_subdir('../include/pageclock', install_dir: get_option('includedir'))
import('pkgconfig').generate(
  libpageclock,
  description: 'Step through page-replacement algorithms, forward and back',
  # So that a program runs against a private prefix without LD_LIBRARY_PATH.
  libraries: get_option('prefix') == '/usr' ? [] : ['-Wl,-rpath,${libdir}'],
)

program = declare_dependency(
  include_directories: includes,
  dependencies: program_dependencies,
  link_with: static_library(
    'program',
    bundled_sources + answer_sources + study_sources + report_sources + tui_sources + cli_sources,
    include_directories: includes,
    dependencies: program_dependencies,
    link_with: core,
  ),
)

describe = executable('describe', 'cli/describe.c', dependencies: program)
completions = {
  'bash': ['pageclock', 'bash-completion/completions'],
  'zsh': ['_pageclock', 'zsh/site-functions'],
  'fish': ['pageclock.fish', 'fish/vendor_completions.d'],
}
foreach shell, place : completions
  custom_target(
    shell + '-completion',
    output: place[0],
    command: [describe, shell],
    capture: true,
    install: true,
    install_dir: get_option('datadir') / place[1],
  )
endforeach
