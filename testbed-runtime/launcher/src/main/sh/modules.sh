# The reactor's modules, read from the poms. Paths are relative to the checkout, which must be the working directory.

launcher=testbed-runtime/launcher
dashboard=testbed-runtime/dashboard
# Its jars go into the product's drivers folder, which only a run with devices starts.
drivers=testbed-runtime/radios

# Prints the modules below a folder, parents first. Those that only a profile adds are no part of the product.
modules_below() {
  local name
  for name in $(awk '/<!--/ { comment = 1 } /<profiles>/ { exit }
      !comment && sub(/.*<module>/, "") { sub(/<.*/, ""); print } /-->/ { comment = 0 }' "${1}pom.xml"); do
    echo "$1$name"
    [[ -d $1$name/src || ! -f $1$name/pom.xml ]] || modules_below "$1$name/"
  done
}

# Whether a module's jar goes into the product's bundles folder, which every command starts.
is_bundle() {
  [[ $1 == bundles-*/* && -d $1/src/main ]]
}
