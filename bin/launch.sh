# The body of bin/hil and bin/verify, which set $root and $name. It runs the jars of an unpacked archive (lib/), or
# those of a checkout, built first if they are missing or stale. OVERBOUND_JAVA_OPTS adds or overrides JVM flags.

fail() {
    echo "$name: $*" >&2
    exit 2
}

# Sets $jar to a module's newest main jar, or to nothing.
find_jar() {
    jar=
    for file in "${lib:-$root/$1/target}/$1"-*[0-9T].jar; do
        if [ -f "$file" ] && { [ -z "$jar" ] || [ "$file" -nt "$jar" ]; }; then jar=$file; fi
    done
}

# A folder's own time changes when a file in it is deleted, so this sees that too.
is_stale() {
    [ "$name" = hil ] || [ -d "$root/verification/target/lib" ] || return 0
    sources=pom.xml
    set --
    for module in $modules; do
        find_jar "$module"
        [ -n "$jar" ] || return 0
        sources="$sources $module/pom.xml $module/src/main"
        set -- "$@" ${1:+-o} \( -path "$module/*" -o -path pom.xml \) -newer "$jar"
    done
    [ -n "$(cd "$root" && exec find $sources "$@")" ]
}

build() (
    command -v mvn >/dev/null || fail "the jars need building, and Maven (mvn) is not on the PATH"
    cd "$root"
    mkdir -p target
    # Launchers that start together build once.
    exec 9>target/launcher.lock
    if command -v flock >/dev/null; then flock 9; fi
    is_stale || exit 0
    [ ! -t 2 ] || echo "$name: building with Maven..." >&2
    mvn -B -q -pl "${modules##* }" -am -Dmaven.test.skip=true -Djacoco.skip=true -Denforcer.skip=true \
        -Dmaven.javadoc.skip=true -Dmaven.source.skip=true -Dassembly.skipAssembly=true package \
        </dev/null >target/launcher.log 2>&1 9>&- || {
        tail -n 20 target/launcher.log >&2
        fail "the build failed; its log is $root/target/launcher.log"
    }
    # Maven leaves a jar alone when its contents would not change.
    for module in $modules; do
        find_jar "$module"
        touch "$jar"
    done
)

# Keeps the classes that a short replay loads, parsed and verified, in a class-data archive. A JVM that cannot make or
# use it starts without it; the empty file stops the next run from trying again.
make_archive() (
    work=$(mktemp -d "$archive.XXXXXX") || exit 0
    trap 'rm -rf "$work"' EXIT
    trap 'exit 130' INT TERM
    cd "$work"
    "$java" $flags -XX:ArchiveClassesAtExit=classes -cp "$classpath" dev.overbound.hil.cli.Rehearsal \
        </dev/null >/dev/null 2>&1 || :
    [ -f classes ] || : >classes
    cksum <classes >sum
    mv -f classes "$archive"
    mv -f sum "$archive.sum"
)

# The JVM maps the archive unchecked, and crashes on one that a full disk or a copy has cut.
archive_is_whole() {
    [ -r "$archive" ] && [ -r "$archive.sum" ] && read -r sum <"$archive.sum" && [ "$sum" = "$(cksum <"$archive")" ]
}

if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; else java=$(command -v java) || java=; fi
[ -x "$java" ] || fail "needs Java 17 or later, under JAVA_HOME or else on the PATH"

# An older JVM would only say that it cannot load a class. Its release file gives the version without starting it.
home=$(readlink -f -- "$java" 2>/dev/null) || home=$java
home=${home%/bin/java}
version=
if [ -f "${home%/jre}/release" ]; then
    while IFS='="' read -r key _ value _; do
        [ "$key" != JAVA_VERSION ] || version=$value
    done <"${home%/jre}/release"
fi
[ -n "$version" ] || version=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p')
major=${version#1.}
case ${major%%[!0-9]*} in [0-9] | 1[0-6])
    fail "needs Java 17 or later, and $java is Java $version; set JAVA_HOME to a newer one.$(
        [ "$name ${1:-}" != "hil device" ] || echo " On Java 8, run: java -jar hil-harness-*-device.jar --listen PORT")"
    ;;
esac

# In the plain C locale, Java 17 cannot open a file with an accent in its name. A locale that is named and not installed
# comes to the same, and makes the answer a complaint of several words.
case $(locale charmap 2>&1) in '' | *' '* | ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac

modules="receiver-core sbas-dfmc gbas-airborne hil-harness"
flags="-XX:+UseSerialGC -XX:-UsePerfData"
if [ "$name" = hil ]; then
    main=dev.overbound.hil.cli.Main
    # A replay streams, so a small heap that stays in the cache serves it best. Even over a day of epochs the
    # optimising compiler costs more than it saves; a device, which runs for longer and is timed, keeps it.
    flags="$flags -Xms32m -Xmn8m"
    [ "${1:-}" = device ] || flags="$flags -XX:TieredStopAtLevel=1"
else
    main=dev.overbound.verification.cli.Main
    modules="$modules verification"
    flags="$flags -XX:MaxRAMPercentage=50"
fi
[ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || flags="$flags -Doverbound.terminal=true"

lib=
if [ ! -f "$root/pom.xml" ]; then
    lib=$root/lib
elif is_stale; then
    build
fi

archive=${lib:-$root/hil-harness/target}/hil.jsa
archive_is_fresh=true
[ -f "$archive" ] && [ ! "$java" -nt "$archive" ] || archive_is_fresh=false
classpath=
for module in $modules; do
    find_jar "$module"
    [ -n "$jar" ] || fail "the jar of $module is missing from $lib"
    classpath=${classpath:+$classpath:}$jar
    [ ! "$jar" -nt "$archive" ] || archive_is_fresh=false
done

set -- "$main" "$@"
if [ "$name" = verify ]; then
    classpath="$classpath:${lib:-$root/verification/target/lib}/*"
else
    if ! { $archive_is_fresh && archive_is_whole; }; then
        if [ -w "${archive%/*}" ] && [ "${2:-}" = replay ]; then make_archive; else archive=; fi
        archive_is_whole || archive=
    fi
    [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" '-Xlog:cds*=off' "$@"
fi

set -f
exec "$java" $flags ${OVERBOUND_JAVA_OPTS:-} -Doverbound.root="$root" -cp "$classpath" "$@"
