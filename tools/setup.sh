# shellcheck shell=bash
# The steps that the scripts in this folder share. Sourcing it moves to the top of the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1

# install_packages LIST...: installs what is missing of tools/packages/LIST.txt, and says so.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu: install the equivalents of tools/packages/ yourself." >&2
        return
    fi
    local list package command missing=() as_root=()
    for list in "$@"; do
        while read -r package command; do
            # `PACKAGE COMMAND` is for one that may have come from elsewhere, as Node.js often has.
            if [[ -n $command ]] && command -v "$command" >/dev/null; then
                continue
            fi
            if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) != installed* ]]; then
                missing+=("$package")
            fi
        done < <(grep -v '^#' "tools/packages/$list.txt")
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Installing missing packages: ${missing[*]}"
    if ((EUID != 0)); then
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq || echo "Could not refresh the package lists; trying the old ones." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# configure FOLDER [CMAKE_OPTION]...
configure() {
    local folder=$1 generator=()
    shift
    if [[ ! -e $folder/CMakeCache.txt ]]; then
        generator=(-G Ninja)
    fi
    cmake -S . -B "$folder" "${generator[@]}" --log-level=WARNING "$@"
}

# build FOLDER [CMAKE_OPTION]...
build() {
    echo "Building in $1/"
    configure "$@"
    cmake --build "$1" --parallel "$(nproc)"
}

# build_and_test FOLDER [CMAKE_OPTION]...
build_and_test() {
    build "$@" -DKIJUN_TESTS=ON
    ctest --test-dir "$1" --output-on-failure --parallel "$(nproc)"
    # CTest hides what a passing suite prints, and so which of its tests could not run.
    local skipped
    skipped=$(grep -E "\.\.\. skipped |# SKIP " "$1/Testing/Temporary/LastTest.log" || true)
    if [[ -n $skipped ]]; then
        printf '\nThese tests could not run, and were skipped:\n%s\n' "$skipped"
    fi
}
