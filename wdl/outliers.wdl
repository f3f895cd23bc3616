version 1.0

# Where each person of a cohort differs from the rest. See docs/outliers.md.
#
# The user's text never stands in a command line: write_lines puts it in files, and evimeth reads its arguments as an @file.

workflow evimeth_outliers {
  input {
    Array[String] samples
    Array[File] files
    Array[String] background = []
    Array[Array[String]] columns = []
    Array[String] options = []
    Array[File] option_files = []
    String name = "cohort"
    Int threads = 2
    Int heap_gb = 3
    Int max_retries = 1
    String image = "evimeth:0.3.0"
  }

  call outliers {
    input:
      samples = samples,
      files = files,
      background = background,
      columns = columns,
      arguments = options,
      option_files = option_files,
      name = name,
      threads = threads,
      heap_gb = heap_gb,
      max_retries = max_retries,
      image = image
  }

  output {
    File calls = outliers.calls
    File report = outliers.report
    Array[File] results = outliers.results
  }

  meta {
    description: "Finds the regions in which each person differs from the rest of a cohort."
  }

  parameter_meta {
    samples: {description: "The name of each file's sample. Files that share one are its lanes.", category: "required"}
    files: {description: "Count tables, alignments, or the stores of an earlier run.", category: "required"}
    background: {description: "The names of the samples that are compared with, but not tested.", category: "common"}
    columns: {description: "Columns for --covariate: each is a name, then a value for every file.", category: "common"}
    options: {description: "Arguments of evimeth outliers, one an element, such as --annotate=genes.gtf.", category: "common"}
    option_files: {description: "Files that those arguments name by their base names.", category: "common"}
    name: {description: "The start of the results' names: letters, digits, dots, dashes and underscores.", category: "common"}
    threads: {description: "The number of processors.", category: "advanced"}
    heap_gb: {description: "The Java heap. The task asks for 1 GiB more.", category: "advanced"}
    max_retries: {description: "How often a failed task is tried again.", category: "advanced"}
    image: {description: "A container image with evimeth on its PATH.", category: "common"}
  }
}

task outliers {
  input {
    Array[String] samples
    Array[File] files
    Array[String] background
    Array[Array[String]] columns
    Array[String] arguments
    Array[File] option_files
    String name
    Int threads
    Int heap_gb
    Int max_retries
    String image
  }

  command <<<
    set -eu
    fail() { echo "evimeth: $*" >&2; exit 2; }
    cat /dev/null ~{write_lines(samples)} > samples
    cat /dev/null ~{write_lines(files)} > files
    cat /dev/null ~{write_lines(background)} > background
    cat /dev/null ~{write_lines(flatten(columns))} > columns
    n=~{length(files)}
    [ "$(wc -l < samples)" -eq "$n" ] || fail "samples needs a name of one line for each of the $n files"
    [ ~{length(columns)} -gt 0 ] || : > columns
    [ "$(wc -l < columns)" -eq $(((n + 1) * ~{length(columns)})) ] || fail "each of columns needs a name and $n values"
    ! sed '/^$/d' background | grep -qvxFf samples || fail "background has a name that samples lacks"
    ! LC_ALL=C grep -qvx '[A-Za-z0-9][A-Za-z0-9._-]*' ~{write_lines([name])} ||
      fail "name may hold only letters, digits, dots, dashes and underscores"

    # The cells come column by column, each under its heading.
    {
      echo sample; cat samples
      echo file; cat files
      echo background
      awk 'FILENAME == ARGV[1] { marked[$0]; next } { print($0 in marked ? "yes" : "no") }' background samples
      cat columns
    } | sed 's/"/""/g; s/.*/"&"/' > cells
    awk -v rows=$((n + 1)) '{ i = (NR - 1) % rows; row[i] = row[i] (NR > rows ? "," : "") $0 }
      END { for (i = 0; i < rows; i++) print row[i] }' cells > sheet

    cat /dev/null ~{write_lines(option_files)} > option_paths
    cat /dev/null ~{write_lines(arguments)} > asked
    awk 'FILENAME == ARGV[1] { name = $0; sub(/.*\//, "", name); path[name] = $0; next }
      { at = index($0, "="); value = substr($0, at + 1); print((at && value != "" && value in path) ? substr($0, 1, at) path[value] : $0) }' \
      option_paths asked > words
    sed 's/^/--output=/' ~{write_lines([name])} >> words
    sed '/^$/d; s/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth outliers --threads ~{threads} --samples sheet @arguments
  >>>

  output {
    File calls = name + ".outliers.bed"
    File report = name + ".outliers.html"
    Array[File] results = glob(name + ".outliers.*")
  }

  runtime {
    docker: image
    maxRetries: max_retries
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(3 * size(files, "GiB") + 2 * size(option_files, "GiB") + 10) + " HDD"
  }

  meta {
    description: "Writes the sample sheet, and runs evimeth outliers on it."
  }

  parameter_meta {
    samples: "The name of each file's sample."
    files: "Count tables, alignments or stores."
    background: "The samples that are not tested."
    columns: "Further columns: each is a name, then a value for every file."
    arguments: "Further arguments of evimeth outliers."
    option_files: "Files that the arguments name by their base names."
    name: "The start of the results' names."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    image: "The container image."
  }
}
