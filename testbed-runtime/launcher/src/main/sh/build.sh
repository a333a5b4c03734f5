# Keeps target/home, the product that ./motebed starts, in step with the sources. The caller sets $root.
# shellcheck shell=bash disable=SC2046,SC2086 # Lists of modules are split into words on purpose.

home=$root/target/home
scripts=$root/testbed-runtime/launcher/src/main/sh
# Apart from Maven's usual folder, so that `mvn verify` still compiles every class with its checks.
target=target/quick

# One pass of find over what the last build read. A path that has gone is reported too.
is_fresh() {
  local path paths=() newer=-cnewer
  [[ -f $home/stamp ]] || return 1
  while read -r path; do paths+=("$root/$path"); done <"$home/inputs"
  # Making a checkout read-only changes the status of every file, but no content.
  [[ -w $root/target ]] || newer=-newer
  [[ -z $(find "${paths[@]}" "$newer" "$home/stamp" -print -quit 2>&1) ]]
}

fail() {
  echo "motebed: $1" >&2
  exit 1
}

# The lock is a symbolic link to its holder's process id: made atomically, and void once that process has gone.
lock() {
  local holder told= misses=0
  until ln -s $$ target/build.lock 2>/dev/null; do
    holder=$(readlink target/build.lock) || { [[ $((++misses)) -lt 50 ]] && continue; fail "cannot make a lock in $root/target"; }
    if kill -0 "$holder" 2>/dev/null || [[ -d /proc/$holder ]]; then
      [[ -n $told ]] || echo "motebed: waiting for the build in process $holder"
      told=yes
      sleep 0.2
    elif mkdir "target/build.lock.$holder" 2>/dev/null; then
      # Only one of several waiters may clear a dead holder's lock.
      [[ $(readlink target/build.lock) != "$holder" ]] || rm -f target/build.lock
      rmdir "target/build.lock.$holder"
    fi
  done
  trap 'rm -f "$root/target/build.lock"' EXIT
}

# Prints a module's pom and those above it.
poms_of() {
  local folder=$1
  while [[ $folder == */* ]]; do
    echo "$folder/pom.xml"
    folder=${folder%/*}
  done
  printf '%s\n' "$folder/pom.xml" pom.xml
}

# Changes with a module's sources and poms, but not when a sibling is added.
fingerprint() {
  {
    grep -hv '<module>' $(poms_of "$1")
    find "$1/src/main" -type f ! -path '*/src/main/sh/*' -exec cksum {} + | sort
  } | cksum
}

# Prints the artifacts that a module needs outside its tests.
needs_of() {
  awk '/<dependency>/ { id = "" } id == "" && /<artifactId>/ { id = $0; gsub(/ *<[^>]*>/, "", id) }
      /<scope>test</ { id = "-" } /<\/dependency>/ { print id }' $(poms_of "$1")
}

# Prints those of the modules that the product is made of: the launcher, dashboard, drivers and bundles, and what they need.
product_among() {
  local module needed=" ${launcher##*/} ${dashboard##*/} ${drivers##*/} " product=" " grown=yes
  while [[ -n $grown ]]; do
    grown=
    for module; do
      if [[ $product != *" $module "* ]] && { is_bundle "$module" || [[ $needed == *" ${module##*/} "* ]]; }; then
        product+="$module " needed+="$(needs_of "$module" | tr '\n' ' ')" grown=yes
      fi
    done
  done
  echo $product
}

# Prints those of the modules that have changed since they were built, and those that need them.
stale_among() {
  local module need stale=" " grown=yes
  for module; do
    [[ -f $module/$target/${module##*/}.jar && -f $module/$target/fingerprint &&
      $(<"$module/$target/fingerprint") == "$(fingerprint "$module")" ]] || stale+="$module "
  done
  while [[ -n $grown && $stale != " " ]]; do
    grown=
    for module; do
      [[ $stale == *" $module "* ]] || for need in $(needs_of "$module"); do
        [[ $stale != *[/\ ]"$need "* ]] || { stale+="$module " grown=yes; break; }
      done
    done
  done
  echo $stale
}

compile() {
  local module
  hash mvn 2>/dev/null || fail "Maven is needed to build this checkout, and mvn is not on the PATH"
  echo "motebed: building $# module$([[ $# == 1 ]] || echo s)"
  for module; do
    # From nothing, so that no class or component description outlives its source.
    rm -rf "${module:?}/$target"
    mkdir -p "$module/$target"
    fingerprint "$module" >"$module/$target/fingerprint.pending"
  done
  if ! mvn -B -q -Dstyle.color=never -Dquick "-Dmotebed.target=$target" -am -pl "$(IFS=,; echo "$*")" package \
    >target/build.log 2>&1; then
    cat target/build.log
    fail "the build failed"
  fi
  for module; do mv "$module/$target"/fingerprint{.pending,}; done
}

# In a subshell, which leaves the caller's directory alone and frees the lock when it ends.
build() (
  cd "$root"
  mkdir -p target 2>/dev/null && [[ -w target ]] || fail "cannot build, because $root/target is not writable"
  lock
  is_fresh && exit
  rm -f "$home/stamp"
  # Dated before the sources are read, so that an edit during the build is seen next time.
  touch target/stamp.pending
  source "$scripts/modules.sh"

  modules=$(modules_below "") inputs=(pom.xml)
  for module in $modules; do
    [[ -f $module/pom.xml ]] || fail "a pom lists the module $module, which does not exist"
    inputs+=("$module/pom.xml")
  done
  product=$(product_among $modules)
  for module in $product; do inputs+=("$module/src/main"); done
  stale=$(stale_among $product)
  [[ -z $stale ]] || compile $stale

  # New files rather than overwritten ones: a run in progress keeps those that it has open.
  rm -rf "$home.new"
  bash "$scripts/assemble.sh" "$target" "$home.new"
  if diff -rq -x 'classes-*' -x inputs "$home.new" "$home" >/dev/null 2>&1; then
    rm -rf "$home.new"
  else
    rm -rf "$home"
    mv "$home.new" "$home"
  fi
  printf '%s\n' "${inputs[@]}" >"$home/inputs"
  mv target/stamp.pending "$home/stamp"
)
