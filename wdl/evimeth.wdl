version 1.0

# From each sample's counts or alignments to evimeth's tables, tracks and report. See docs/workflows.md.
#
# The user's text never stands in a command line. It is written to a file, one argument a line, by write_lines or a
# quoted here-document, and evimeth reads it as an @file. An unset option gives an empty line or value, which is dropped.
# An argument whose value is the base name of one of option_files gets that file's path. An engine may put the reference
# and its index in different folders, so the tasks link them into one.

workflow evimeth {
  input {
    Array[String] samples
    Array[String] groups = []
    Array[Array[File]] files = []
    Array[File] count_matrix = []
    Array[String] formats = []
    Array[String] read_tags = []
    Array[String] covariates = []
    Array[Array[String]] covariate_values = []
    Array[Array[String]] columns = []
    String? control
    String? treatment

    File? reference
    File? reference_index
    File? regions
    Array[File] intervals = []
    Array[File] exclusions = []
    Array[File] annotations = []
    File? chrom_sizes

    Array[String] read_options = []
    Array[String] test_options = []
    Array[String] output_options = []
    Array[Array[String]] views = []
    Array[File] option_files = []
    String name = "study"

    Int shards = 8
    Int threads = 2
    Int heap_gb = 3
    Int max_retries = 1
    Int preemptible = 0
    String image = "evimeth:0.3.0"
  }

  call plan {
    input:
      samples = samples,
      groups = groups,
      file_lists = length(files),
      tables = length(count_matrix),
      formats = formats,
      read_tags = read_tags,
      covariates = covariates,
      covariate_values = covariate_values,
      columns = columns,
      name = name,
      shards = shards,
      max_retries = max_retries,
      preemptible = preemptible,
      image = image
  }

  scatter (index in plan.sample_indices) {
    call counts {
      input:
        lanes = files[index],
        format = plan.sample_formats[index],
        read_tag = plan.sample_read_tags[index],
        reference = reference,
        reference_index = reference_index,
        arguments = read_options,
        option_files = option_files,
        number = index + 1,
        threads = threads,
        heap_gb = heap_gb,
        max_retries = max_retries,
        preemptible = preemptible,
        image = image
    }
  }

  # This has one element if there is a count_matrix, and the scatter above then has none.
  scatter (once in plan.matrix_indices) {
    call split {
      input:
        sheet = plan.sheet,
        tables = count_matrix,
        reference = reference,
        reference_index = reference_index,
        arguments = read_options,
        option_files = option_files,
        threads = threads,
        heap_gb = heap_gb,
        max_retries = max_retries,
        preemptible = preemptible,
        image = image
    }
  }

  Array[File] all_stores = flatten([counts.store, flatten(split.stores)])

  call fit {
    input:
      sheet = plan.sheet,
      stores = all_stores,
      control = control,
      treatment = treatment,
      covariates = covariates,
      reference = reference,
      reference_index = reference_index,
      regions = regions,
      intervals = intervals,
      exclusions = exclusions,
      arguments = flatten([read_options, test_options]),
      option_files = option_files,
      threads = threads,
      heap_gb = heap_gb,
      max_retries = max_retries,
      preemptible = preemptible,
      image = image
  }

  scatter (shard_number in plan.shard_numbers) {
    call scan {
      input:
        model = fit.model,
        stores = all_stores,
        number = shard_number,
        shards = shards,
        threads = threads,
        heap_gb = heap_gb,
        max_retries = max_retries,
        preemptible = preemptible,
        image = image
    }
  }

  call gather {
    input:
      model = fit.model,
      stores = all_stores,
      shards = scan.shard,
      annotations = annotations,
      chrom_sizes = chrom_sizes,
      arguments = output_options,
      option_files = option_files,
      name = name,
      threads = threads,
      heap_gb = heap_gb,
      max_retries = max_retries,
      preemptible = preemptible,
      image = image
  }

  scatter (wanted in views) {
    call view {
      input:
        arguments = wanted,
        sheet = plan.sheet,
        stores = all_stores,
        annotations = annotations,
        calls = gather.calls,
        indexed_calls = gather.indexed_calls,
        option_files = option_files,
        name = name,
        threads = threads,
        heap_gb = heap_gb,
        max_retries = max_retries,
        preemptible = preemptible,
        image = image
    }
  }

  output {
    File sites = select_first([gather.sites, gather.left_out])
    File tested_regions = select_first([gather.regions, gather.left_out])
    File sites_index = select_first([gather.sites_index, gather.left_out])
    File tested_regions_index = select_first([gather.regions_index, gather.left_out])
    File dmcs = select_first([gather.dmcs, gather.left_out])
    File dmrs = select_first([gather.dmrs, gather.left_out])
    File domains = select_first([gather.domains, gather.left_out])
    Array[File] indexed_calls = gather.indexed_calls
    File levels = select_first([gather.levels, gather.left_out])
    File workbook = select_first([gather.workbook, gather.left_out])
    Array[File] genes = gather.genes
    Array[Array[File]] view_results = view.results
    File report = select_first([gather.report, gather.left_out])
    File multiqc = select_first([gather.multiqc, gather.left_out])
    File summary = gather.summary
    Array[File] tracks = gather.tracks
    File igv_archive = gather.igv_archive
    Array[File] results = gather.results
    Array[File] stores = all_stores
  }

  meta {
    description: "Finds differentially methylated sites and regions, with one task a sample and one a shard."
  }

  parameter_meta {
    samples: {description: "The samples' distinct names.", category: "required"}
    groups: {description: "Each sample's group. Empty for a trend.", category: "common"}
    files: {description: "Each sample's count tables or alignments. Several are lanes, and are summed.", category: "common"}
    count_matrix: {description: "In place of files: one table of all samples, or the methylated reads and then the depths.", category: "common"}
    formats: {description: "Each sample's format, or NA to detect it. Empty to detect all.", category: "advanced"}
    read_tags: {description: "The tag of each sample's reads in its alignments, as in HP:1, or NA for all. Empty for all.", category: "advanced"}
    covariates: {description: "Names of covariates, each optionally with :numeric or :factor.", category: "common"}
    covariate_values: {description: "For each sample, its value of each covariate.", category: "common"}
    columns: {description: "Further columns of the sheet, for --predictor, --interaction and --subject: each is a name, then every sample's value.", category: "common"}
    control: {description: "The group that delta subtracts.", category: "common"}
    treatment: {description: "The group compared with it.", category: "common"}
    reference: {description: "The genome as FASTA. Needed for CRAM and for alignments without call tags.", category: "common"}
    reference_index: {description: "Its .fai index, which saves each task from making one.", category: "common"}
    regions: {description: "A BED file of regions to test instead of searching.", category: "common"}
    intervals: {description: "BED files: test only sites in these.", category: "advanced"}
    exclusions: {description: "BED files: test no sites in these.", category: "common"}
    annotations: {description: "GTF, GFF3 or BED files that annotate the calls.", category: "common"}
    chrom_sizes: {description: "Contig lengths for the tracks, if no reference or alignment gives them.", category: "advanced"}
    read_options: {description: "Arguments for reading, one an element, such as --min-mapq=20.", category: "advanced"}
    test_options: {description: "Arguments for testing, such as --fdr=0.01 or --omnibus.", category: "common"}
    output_options: {description: "Arguments for the outputs, such as --hub=hg38.", category: "advanced"}
    views: {description: "Runs of explore, outliers, matrix or plot, each a list of the command and its arguments, such as plot and --gene=TP53.", category: "common"}
    option_files: {description: "Files that those arguments name by their base names, as in --exclude=mask.bed.", category: "advanced"}
    name: {description: "The start of the results' names: letters, digits, dots, dashes and underscores.", category: "common"}
    shards: {description: "The number of scan tasks. It does not change the results.", category: "advanced"}
    threads: {description: "The processors of each task.", category: "advanced"}
    heap_gb: {description: "The Java heap of each task, which asks for 1 GiB more.", category: "advanced"}
    max_retries: {description: "How often a failed task is tried again.", category: "advanced"}
    preemptible: {description: "How many tries of a task may use a preemptible machine.", category: "advanced"}
    image: {description: "A container image with evimeth on its PATH.", category: "common"}
  }
}

task plan {
  input {
    Array[String] samples
    Array[String] groups
    Int file_lists
    Int tables
    Array[String] formats
    Array[String] read_tags
    Array[String] covariates
    Array[Array[String]] covariate_values
    Array[Array[String]] columns
    String name
    Int shards
    Int max_retries
    Int preemptible
    String image
  }

  command <<<
    set -eu
    fail() { echo "evimeth: $*" >&2; exit 2; }
    cat /dev/null ~{write_lines(samples)} > samples
    cat /dev/null ~{write_lines(groups)} > groups
    cat /dev/null ~{write_lines(formats)} > formats
    cat /dev/null ~{write_lines(read_tags)} > tags
    cat /dev/null ~{write_lines(covariates)} > covariates
    cat /dev/null ~{write_lines(flatten(transpose(covariate_values)))} > values
    cat /dev/null ~{write_lines(flatten(columns))} > columns
    n=~{length(samples)}
    k=~{length(covariates)}
    [ ~{length(flatten(covariate_values))} -gt 0 ] || : > values

    [ "$n" -gt 0 ] && [ "$(sort -u samples | wc -l)" -eq "$n" ] || fail "samples needs distinct names, each of one line"
    [ ~{length(groups)} -gt 0 ] || sed 's/.*/all/' samples > groups
    [ "$(wc -l < groups)" -eq "$n" ] || fail "groups needs one element for each of the $n samples"
    if [ ~{tables} -gt 0 ]; then
      [ $((~{file_lists} + ~{length(formats)} + ~{length(read_tags)})) -eq 0 ] || fail "count_matrix takes the place of files, formats and read_tags"
    else
      [ ~{file_lists} -eq "$n" ] || fail "files needs one list for each of the $n samples"
    fi
    [ ~{length(formats)} -gt 0 ] || sed 's/.*/NA/' samples > formats
    [ "$(wc -l < formats)" -eq "$n" ] || fail "formats needs one element for each of the $n samples"
    [ ~{length(read_tags)} -gt 0 ] || sed 's/.*/NA/' samples > tags
    [ "$(wc -l < tags)" -eq "$n" ] || fail "read_tags needs one element for each of the $n samples"
    [ "$(wc -l < values)" -eq $((n * k)) ] && [ ~{length(covariate_values)} -eq $((k > 0 ? n : 0)) ] ||
      fail "covariate_values needs $k values for each of the $n samples"
    [ ~{length(columns)} -gt 0 ] || : > columns
    [ "$(wc -l < columns)" -eq $(((n + 1) * ~{length(columns)})) ] || fail "each of columns needs a name and $n values"
    [ ~{shards} -ge 1 ] || fail "shards must be at least 1"
    ! LC_ALL=C grep -qvx '[A-Za-z0-9][A-Za-z0-9._-]*' ~{write_lines([name])} ||
      fail "name may hold only letters, digits, dots, dashes and underscores"

    # The cells come column by column, each under its heading.
    {
      echo sample; cat samples
      echo group; cat groups
      echo file; seq -f '%.0f.evc' "$n"
      for column in $(seq "$k"); do
        sed -n "$column p" covariates | sed -E 's/:(numeric|factor)$//'
        tail -n +$(((column - 1) * n + 1)) values | sed -n "1,$n p"
      done
      cat columns
    } | sed 's/"/""/g; s/.*/"&"/' > cells
    awk -v rows=$((n + 1)) '{ i = (NR - 1) % rows; row[i] = row[i] (NR > rows ? "," : "") $0 }
      END { for (i = 0; i < rows; i++) print row[i] }' cells > sheet
    echo "[$(seq -s , 0 $((~{file_lists} - 1)))]" > sample_indices
    echo "[$([ ~{tables} -eq 0 ] || echo 0)]" > matrix_indices
    echo "[$(seq -s , ~{shards})]" > shard_numbers
    sed 's/^$/NA/' formats > sample_formats
    sed 's/^$/NA/' tags > sample_read_tags
    mv sheet samples.csv
  >>>

  output {
    File sheet = "samples.csv"
    Array[Int] sample_indices = read_json("sample_indices")
    Array[Int] matrix_indices = read_json("matrix_indices")
    Array[String] sample_formats = read_lines("sample_formats")
    Array[String] sample_read_tags = read_lines("sample_read_tags")
    Array[Int] shard_numbers = read_json("shard_numbers")
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: 1
    memory: "1 GiB"
    disks: "local-disk 10 HDD"
  }

  meta {
    description: "Checks that the lists agree before any long work, and writes the sample sheet."
  }

  parameter_meta {
    samples: "The samples' distinct names."
    groups: "Each sample's group."
    file_lists: "How many samples have files."
    tables: "How many tables of all samples there are."
    formats: "Each sample's format or NA; or empty."
    read_tags: "The tag of each sample's reads or NA; or empty."
    covariates: "The covariates' names."
    covariate_values: "For each sample, its value of each covariate."
    columns: "Further columns: each is a name, then every sample's value."
    name: "The start of the results' names."
    shards: "The number of shards."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}

task counts {
  input {
    Array[File] lanes
    String format
    String read_tag
    File? reference
    File? reference_index
    Array[String] arguments
    Array[File] option_files
    Int number
    Int threads
    Int heap_gb
    Int max_retries
    Int preemptible
    String image
  }

  String id = "~{number}"

  command <<<
    set -eu
    cat > genome <<'END_OF_WORDS'
    fasta=~{reference}
    index=~{reference_index}
    END_OF_WORDS
    fasta=$(sed -n 's/^fasta=//p' genome) fai=$(sed -n 's/^index=//p' genome)
    if [ -n "$fasta" ] && [ -n "$fai" ]; then
      mkdir indexed
      ln -s "$(realpath -- "$fai")" "indexed/${fasta##*/}.fai"
      ln -s "$(realpath -- "$fasta")" "indexed/${fasta##*/}"
      fasta=indexed/${fasta##*/}
    fi
    cat /dev/null ~{write_lines(option_files)} > option_paths
    awk 'FILENAME == ARGV[1] { name = $0; sub(/.*\//, "", name); path[name] = $0; next }
      { at = index($0, "="); value = substr($0, at + 1); print((at && value != "" && value in path) ? substr($0, 1, at) path[value] : $0) }' \
      option_paths ~{write_lines(arguments)} > options
    printf '%s\n' "--reference=$fasta" > words
    sed '/^NA$/d; s/^/--format=/' ~{write_lines([format])} >> words
    sed '/^NA$/d; s/^/--read-tag=/' ~{write_lines([read_tag])} >> words
    cat options ~{write_lines(lanes)} >> words
    sed '/^$/d; /^--[a-z-]*=$/d; s/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth counts --threads ~{threads} --output ~{number}.evc @arguments
  >>>

  output {
    File store = id + ".evc"
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(3 * size(lanes, "GiB") + 5 * size(reference, "GiB") + size(option_files, "GiB") + 10) + " HDD"
  }

  meta {
    description: "Counts one sample's tables or alignments into a count store."
  }

  parameter_meta {
    lanes: "Count tables, SAM, BAM or CRAM files, which are summed. No index is needed."
    format: "Their format, or NA to detect it."
    read_tag: "The tag of the reads to count, or NA for all."
    reference: "The genome as FASTA."
    reference_index: "Its .fai index."
    arguments: "Further arguments of evimeth counts."
    option_files: "Files that the arguments name by their base names."
    number: "The sample's number, which names the store."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}

task fit {
  input {
    File sheet
    Array[File] stores
    String? control
    String? treatment
    Array[String] covariates
    File? reference
    File? reference_index
    File? regions
    Array[File] intervals
    Array[File] exclusions
    Array[String] arguments
    Array[File] option_files
    Int threads
    Int heap_gb
    Int max_retries
    Int preemptible
    String image
  }

  command <<<
    set -eu
    cat > genome <<'END_OF_WORDS'
    fasta=~{reference}
    index=~{reference_index}
    END_OF_WORDS
    fasta=$(sed -n 's/^fasta=//p' genome) fai=$(sed -n 's/^index=//p' genome)
    if [ -n "$fasta" ] && [ -n "$fai" ]; then
      mkdir indexed
      ln -s "$(realpath -- "$fai")" "indexed/${fasta##*/}.fai"
      ln -s "$(realpath -- "$fasta")" "indexed/${fasta##*/}"
      fasta=indexed/${fasta##*/}
    fi
    cat /dev/null ~{write_lines(option_files)} > option_paths
    awk 'FILENAME == ARGV[1] { name = $0; sub(/.*\//, "", name); path[name] = $0; next }
      { at = index($0, "="); value = substr($0, at + 1); print((at && value != "" && value in path) ? substr($0, 1, at) path[value] : $0) }' \
      option_paths ~{write_lines(arguments)} > options
    cat > words <<'END_OF_WORDS'
    --samples=~{sheet}
    --control=~{control}
    --treatment=~{treatment}
    --regions=~{regions}
    END_OF_WORDS
    {
      sed 's/^/--counts=/' ~{write_lines(stores)}
      printf '%s\n' "--reference=$fasta"
      sed 's/^/--covariate=/' /dev/null ~{write_lines(covariates)}
      sed 's/^/--intervals=/' /dev/null ~{write_lines(intervals)}
      sed 's/^/--exclude=/' /dev/null ~{write_lines(exclusions)}
      cat options
    } >> words
    sed '/^$/d; /^--[a-z-]*=$/d; s/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth fit --threads ~{threads} --output model.evm @arguments
  >>>

  output {
    File model = "model.evm"
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(size(stores, "GiB") + size(reference, "GiB") + size(option_files, "GiB") + 10) + " HDD"
  }

  meta {
    description: "Learns the study's noise and settles every option that affects its results."
  }

  parameter_meta {
    sheet: "The sample sheet. The files that it lists are not opened."
    stores: "Each sample's count store, in the sheet's order."
    control: "The group that delta subtracts."
    treatment: "The group compared with it."
    covariates: "Columns of the sheet to adjust for."
    reference: "The genome as FASTA, which sets the contigs' order and lengths."
    reference_index: "Its .fai index."
    regions: "A BED file of regions to test instead of searching."
    intervals: "BED files: test only sites in these."
    exclusions: "BED files: test no sites in these."
    arguments: "Further arguments of evimeth fit."
    option_files: "Files that the arguments name by their base names."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}

task scan {
  input {
    File model
    Array[File] stores
    Int number
    Int shards
    Int threads
    Int heap_gb
    Int max_retries
    Int preemptible
    String image
  }

  String id = "~{number}"

  command <<<
    set -eu
    cat > words <<'END_OF_WORDS'
    --model=~{model}
    END_OF_WORDS
    sed 's/^/--counts=/' ~{write_lines(stores)} >> words
    sed 's/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth scan --threads ~{threads} --shard ~{number} --shards ~{shards} --output ~{number}.evs @arguments
  >>>

  output {
    File shard = id + ".evs"
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(3 * size(stores, "GiB") + 10) + " HDD"
  }

  meta {
    description: "Computes the evidence for sites and regions in one shard of the genome."
  }

  parameter_meta {
    model: "The fitted model."
    stores: "The samples' count stores."
    number: "Which shard, from 1."
    shards: "How many shards there are."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}

task gather {
  input {
    File model
    Array[File] stores
    Array[File] shards
    Array[File] annotations
    File? chrom_sizes
    Array[String] arguments
    Array[File] option_files
    String name
    Int threads
    Int heap_gb
    Int max_retries
    Int preemptible
    String image
  }

  command <<<
    set -eu
    cat /dev/null ~{write_lines(option_files)} > option_paths
    awk 'FILENAME == ARGV[1] { name = $0; sub(/.*\//, "", name); path[name] = $0; next }
      { at = index($0, "="); value = substr($0, at + 1); print((at && value != "" && value in path) ? substr($0, 1, at) path[value] : $0) }' \
      option_paths ~{write_lines(arguments)} > options
    cat > words <<'END_OF_WORDS'
    --model=~{model}
    --chrom-sizes=~{chrom_sizes}
    END_OF_WORDS
    {
      sed 's/^/--counts=/' ~{write_lines(stores)}
      sed 's/^/--annotate=/' /dev/null ~{write_lines(annotations)}
      sed 's/^/--output=/' ~{write_lines([name])}
      cat options ~{write_lines(shards)}
    } >> words
    sed '/^$/d; /^--[a-z-]*=$/d; s/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth gather --threads ~{threads} @arguments

    # The IGV session names its tracks as its neighbours, and an engine may part them. The first task checked the name.
    name=$(cat ~{write_lines([name])})
    tar -cf "igv-$name.tar" --exclude='*.tsv.gz' --exclude='*.tsv.gz.*' "$name"[._]*
    # It stands in for each named output that --outputs leaves out, so that their type stays File.
    : > left-out
  >>>

  output {
    File? sites = name + ".sites.tsv.gz"
    File? regions = name + ".regions.tsv.gz"
    File? sites_index = name + ".sites.tsv.gz." + (if length(glob(name + ".sites.tsv.gz.csi")) > 0 then "csi" else "tbi")
    File? regions_index = name + ".regions.tsv.gz." + (if length(glob(name + ".regions.tsv.gz.csi")) > 0 then "csi" else "tbi")
    File? dmcs = name + ".dmc.bed"
    File? dmrs = name + ".dmr.bed"
    File? domains = name + ".domains.bed"
    Array[File] calls = glob(name + ".d[mo]*[rcs].bed")
    Array[File] indexed_calls = glob(name + ".d[mo][crm]*.bed.gz*")
    File? levels = name + ".dmr.samples.tsv"
    File? workbook = name + ".xlsx"
    Array[File] genes = glob(name + ".gene*.tsv")
    File? report = name + ".report.html"
    File? multiqc = name + "_mqc.json"
    File left_out = "left-out"
    File summary = name + ".summary.json"
    Array[File] tracks = glob(name + ".*.b[bw]")
    File igv_archive = "igv-" + name + ".tar"
    Array[File] results = glob(name + "[._]*")
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(size(stores, "GiB") + 7 * size(shards, "GiB") + size(option_files, "GiB") + 20) + " HDD"
  }

  meta {
    description: "Controls the FDR over all shards, and writes the tables, tracks and report."
  }

  parameter_meta {
    model: "The fitted model."
    stores: "The samples' count stores."
    shards: "Every shard of the model."
    annotations: "GTF, GFF3 or BED files that annotate the calls."
    chrom_sizes: "Contig lengths for the tracks."
    arguments: "Further arguments of evimeth gather."
    option_files: "Files that the arguments name by their base names."
    name: "The start of the results' names."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}

task view {
  input {
    Array[String] arguments
    File sheet
    Array[File] stores
    Array[File] annotations
    Array[File] calls
    Array[File] indexed_calls
    Array[File] option_files
    String name
    Int threads
    Int heap_gb
    Int max_retries
    Int preemptible
    String image
  }

  command <<<
    set -eu
    cat /dev/null ~{write_lines(option_files)} > option_paths
    awk 'FILENAME == ARGV[1] { name = $0; sub(/.*\//, "", name); path[name] = $0; next }
      { at = index($0, "="); value = substr($0, at + 1); print((at && value != "" && value in path) ? substr($0, 1, at) path[value] : $0) }' \
      option_paths ~{write_lines(arguments)} > words
    view=$(head -n 1 words)
    output=$(cat ~{write_lines([name])})
    cat > paths <<'END_OF_WORDS'
    ~{sheet}
    END_OF_WORDS
    case $view in
      explore | outliers | matrix) ;;
      plot)
        mkdir _calls
        cat /dev/null ~{write_lines(calls)} ~{write_lines(indexed_calls)} | while IFS= read -r path || [ -n "$path" ]; do
          [ -z "$path" ] || ln -s "$(realpath "$path")" _calls/
        done
        if [ -e "_calls/$output.dmr.bed" ] || [ -e "_calls/$output.dmr.bed.gz" ]; then echo "--calls=_calls/$output" >> words; fi
        output=$output.$(sed -nE 's/^--(gene|range)=//p' words | tr -c 'A-Za-z0-9._\n-' _).svg ;;
      *) echo "a view starts with explore, outliers, matrix or plot, not $view" >&2; exit 1 ;;
    esac
    {
      sed -n '1s/^/--samples=/p' paths
      sed 's/^/--counts=/' ~{write_lines(stores)}
      [ "$view" = matrix ] || sed 's/^/--annotate=/' /dev/null ~{write_lines(annotations)}
      echo "--output=$output"
    } >> words
    sed '1d; /^$/d; /^--[a-z-]*=$/d; s/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth "$view" --threads ~{threads} @arguments
  >>>

  output {
    Array[File] results = glob(name + ".*")
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(4 * size(stores, "GiB") + size(option_files, "GiB") + 20) + " HDD"
  }

  meta {
    description: "Writes what needs no test: a report on the samples, their joined counts, or a figure."
  }

  parameter_meta {
    arguments: "explore, outliers, matrix or plot, and then its arguments."
    sheet: "The sample sheet."
    stores: "The samples' count stores, in the sheet's order."
    annotations: "GTF, GFF3 or BED files, for explore and plot."
    calls: "The BED files of calls, for plot."
    indexed_calls: "The same as BGZF."
    option_files: "Files that the arguments name by their base names."
    name: "The start of the results' names."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}

task split {
  input {
    File sheet
    Array[File] tables
    File? reference
    File? reference_index
    Array[String] arguments
    Array[File] option_files
    Int threads
    Int heap_gb
    Int max_retries
    Int preemptible
    String image
  }

  command <<<
    set -eu
    cat > genome <<'END_OF_WORDS'
    fasta=~{reference}
    index=~{reference_index}
    END_OF_WORDS
    fasta=$(sed -n 's/^fasta=//p' genome) fai=$(sed -n 's/^index=//p' genome)
    if [ -n "$fasta" ] && [ -n "$fai" ]; then
      mkdir indexed
      ln -s "$(realpath -- "$fai")" "indexed/${fasta##*/}.fai"
      ln -s "$(realpath -- "$fasta")" "indexed/${fasta##*/}"
      fasta=indexed/${fasta##*/}
    fi
    cat /dev/null ~{write_lines(option_files)} > option_paths
    awk 'FILENAME == ARGV[1] { name = $0; sub(/.*\//, "", name); path[name] = $0; next }
      { at = index($0, "="); value = substr($0, at + 1); print((at && value != "" && value in path) ? substr($0, 1, at) path[value] : $0) }' \
      option_paths ~{write_lines(arguments)} > options
    cat > words <<'END_OF_WORDS'
    --samples=~{sheet}
    END_OF_WORDS
    {
      sed 's/^/--count-matrix=/' ~{write_lines(tables)}
      printf '%s\n' "--reference=$fasta"
      cat options
    } >> words
    sed '/^$/d; /^--[a-z-]*=$/d; s/[\\"]/\\&/g; s/.*/"&"/' words > arguments
    JAVA_OPTS=-Xmx~{heap_gb}g evimeth split --threads ~{threads} --output sample @arguments
  >>>

  output {
    Array[File] stores = glob("sample.*.evc")
  }

  runtime {
    docker: image
    maxRetries: max_retries
    preemptible: preemptible
    cpu: threads
    memory: "~{heap_gb + 1} GiB"
    disks: "local-disk " + ceil(10 * size(tables, "GiB") + 5 * size(reference, "GiB") + size(option_files, "GiB") + 10) + " HDD"
  }

  meta {
    description: "Turns a table of all samples into a count store for each."
  }

  parameter_meta {
    sheet: "The samples to take."
    tables: "One table of all samples, or the methylated reads and then the depths."
    reference: "The genome as FASTA."
    reference_index: "Its .fai index."
    arguments: "Further arguments of evimeth split."
    option_files: "Files that the arguments name by their base names."
    threads: "The number of processors."
    heap_gb: "The Java heap."
    max_retries: "How often a failed task is tried again."
    preemptible: "How many tries may use a preemptible machine."
    image: "The container image."
  }
}
