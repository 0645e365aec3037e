package org.mutinfo.cli.cluster;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mutinfo.cli.part.Job;
import org.mutinfo.cli.part.Program;

/**
 * The shell script that queues a job. It is the one that is run, and the one that is shown.
 *
 * @param job what to compute
 * @param parts into how many it is divided
 * @param array the tasks to queue, as sbatch takes them; empty if only the merge is left
 * @param options for sbatch, as the user gave them
 * @param mergeOptions further ones for the merge
 */
record Submission(
    Job job, int parts, String array, List<String> options, List<String> mergeOptions) {
  /** The file that names the jobs that were queued last, with a comma between them. */
  static final String JOBS = "jobs";

  /** The batch script, which parts and merge share. */
  static final String TASK_FILE = "job.sh";

  static final String MERGE_LOG = "merge.log";

  /** By name: Main knows this package, and so this package must not know Main. */
  private static final String MAIN = "org.mutinfo.cli.Main";

  private static final String START =
      """
      #!/bin/sh
      set -eu
      cd %s
      folder=%s
      mkdir -p "$folder"
      # Those of a job that this is run from would be taken for the new jobs' own.
      unset SLURM_ARRAY_TASK_ID SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU SBATCH_ARRAY_INX
      """;

  private static final String KEEP_JAR =
      """
      # The jobs keep this build, whatever becomes of the checkout while they wait.
      jar=$folder/%s
      [ -f "$jar" ] || { cp %s "$jar.new"; mv "$jar.new" "$jar"; }
      """;

  private static final String TASK =
      """
      #!/bin/sh
      %sjava=%s
      [ -x "$java" ] || java=java
      cpus=${SLURM_CPUS_ON_NODE:-1}
      megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cpus))}
      heap=
      if [ "$megabytes" -gt 0 ]; then
        heap=-Xmx$((megabytes * 2 / 3))m
        echo "mutinfo: the heap is $heap, two thirds of the job's --mem" >&2
      fi
      exec "$java" -Djava.io.tmpdir="${TMPDIR:-/tmp}" -XX:ActiveProcessorCount="$cpus" \\
        %s $heap \\
        -cp %s %s \\
        "$@" ${SLURM_ARRAY_TASK_ID:+--part=$SLURM_ARRAY_TASK_ID/%s}
      """;

  private static final String WITH_PARTS =
      """
      parts=$(sbatch %s)
      parts=${parts%%%%;*}
      [ "$parts" -gt 0 ] 2>/dev/null || { echo "sbatch gave no job's number: $parts" >&2; exit 1; }
      # After any end of the parts, so that the merge says which are missing instead of waiting for ever.
      merge=$(sbatch %s) || { scancel "$parts"; exit 1; }
      echo "$parts,${merge%%%%;*}" >"$folder/%s"
      """;

  private static final String MERGE_ALONE =
      """
      merge=$(sbatch %s)
      echo "${merge%%%%;*}" >"$folder/%s"
      """;

  String script() throws IOException {
    Path folder = job.folder().toAbsolutePath();
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .toList();
    String script =
        START.formatted(Shell.quoted(Path.of("").toAbsolutePath()), Shell.quoted(folder));
    String entering = "";
    if (classPath.size() == 1 && Files.isRegularFile(classPath.get(0))) {
      String name = Program.jarName(Program.digest());
      script += KEEP_JAR.formatted(name, Shell.quoted(classPath.get(0)));
      classPath = List.of(folder.resolve(name));
      if (folder.toString().contains(File.pathSeparator)) {
        // A class path cannot hold that sign.
        classPath = List.of(Path.of(name));
        entering = "cd " + Shell.quoted(folder) + "\n";
      }
    }
    String task = task(entering, classPath);
    String end = "END";
    while (task.contains("\n" + end + "\n")) {
      end += "_";
    }
    script += "cat >\"$folder/" + TASK_FILE + "\" <<'" + end + "'\n" + task + end + "\n";
    return script + queue(folder);
  }

  private String task(String entering, List<Path> classPath) {
    // The locale decides how Java reads names with accents, and --export=NONE would drop it.
    String locale =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .limit(1)
            .map(value -> "export LC_ALL=" + Shell.quoted(value) + "\n")
            .collect(Collectors.joining());
    List<String> jvm = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    // These suit the machine that submits or the launcher's own jar, and not a job.
    jvm.removeIf(
        option -> option.matches("-Xms.*|-XX:(ActiveProcessorCount|SharedArchiveFile)=.*"));
    return TASK.formatted(
        entering + locale,
        Shell.quoted(Path.of(System.getProperty("java.home"), "bin", "java")),
        Shell.quotedAll(jvm),
        Shell.quoted(
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))),
        MAIN,
        parts);
  }

  private String queue(Path folder) throws IOException {
    String out = "--out=" + job.target().toAbsolutePath();
    List<String> merge = new ArrayList<>(List.of("merge", folder.toString(), out));
    merge.addAll(job.output());
    List<String> both = Stream.concat(options.stream(), mergeOptions.stream()).toList();
    if (array.isEmpty()) {
      return MERGE_ALONE.formatted(sbatch("merge", folder, MERGE_LOG, both, "", merge), JOBS);
    }
    List<String> part = new ArrayList<>(List.of(job.name(), out));
    part.addAll(job.words());
    return WITH_PARTS.formatted(
        sbatch(job.name(), folder, "part-%a.log", options, " --array=" + array, part),
        sbatch("merge", folder, MERGE_LOG, both, " --dependency=\"afterany:$parts\"", merge),
        JOBS);
  }

  /** The last of two options counts, so the user's replace the defaults, but not what must hold. */
  private static String sbatch(
      String name,
      Path folder,
      String log,
      List<String> given,
      String binding,
      List<String> words) {
    // In a name with a backslash Slurm expands no %, and takes two backslashes for one.
    String place = folder.toString();
    String escaped = place.contains("\\") ? place.replace("\\", "\\\\") : place.replace("%", "%%");
    List<String> all =
        new ArrayList<>(
            List.of(
                "--job-name=mutinfo-" + name,
                "--requeue",
                log.equals(MERGE_LOG) ? "--open-mode=truncate" : "--open-mode=append",
                "--output=" + escaped + "/" + log));
    all.addAll(given);
    return Shell.quotedAll(all)
        + " \\\n  --parsable"
        + binding
        + " \"$folder/"
        + TASK_FILE
        + "\" \\\n  "
        + Shell.quotedAll(words);
  }
}
