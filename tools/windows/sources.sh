# shellcheck shell=bash
# Gets Debian's source packages, from the mirrors that this machine's apt uses. It keeps lists of
# its own, so the machine's configuration stays as it is.

# source_apt FOLDER COMMAND ARGUMENT...: runs apt-get or apt-cache on the lists in FOLDER.
source_apt() {
    local folder=$1 command=$2
    shift 2
    "$command" -o Dir::Etc::SourceList="$folder/sources.list" -o Dir::Etc::SourceParts=/dev/null \
        -o Dir::State::Lists="$folder/lists" -o Dir::Cache="$folder/cache" \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

# update_source_lists FOLDER
update_source_lists() {
    local folder=$1 label mirror suite
    mkdir -p "$folder/lists/partial" "$folder/cache"
    for label in Debian:bookworm Debian-Security:bookworm-security; do
        suite=${label#*:}
        # shellcheck disable=SC2016 # apt expands it
        mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Identifier: Packages' \
            "Label: ${label%:*}" | sed -n 1p)
        if [[ -n $mirror ]]; then
            echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
        fi
    done >"$folder/sources.list"
    source_apt "$folder" apt-get update -qq
}

# get_source LISTS PACKAGE VERSION FOLDER: downloads the newest revision that the mirror has into
# FOLDER/download, and unpacks it with Debian's patches as FOLDER/source.
get_source() {
    local lists=$1 package=$2 version=$3 folder=$4 revision
    for revision in $(source_apt "$lists" apt-cache showsrc --only-source "$package" |
        sed -n 's/^Version: //p' | grep -E "^([0-9]+:)?${version}([-+~]|.dfsg)" | sort -ruV); do
        rm -rf "$folder"
        mkdir -p "$folder/download"
        if (cd "$folder/download" &&
            source_apt "$lists" apt-get source -qq --download-only --only-source "$package=$revision" 2>/dev/null); then
            # apt has checked the files against the signed lists.
            dpkg-source --extract --no-copy --no-check "$folder"/download/*.dsc "$folder/source"
            echo "$revision" >"$folder/revision"
            return
        fi
    done
    echo "The mirror has no source of $package $version." >&2
    return 1
}

# get_binary PACKAGE VERSION FOLDER: unpacks the package as FOLDER/files, without installing it.
get_binary() {
    local package=$1 version=$2 folder=$3
    rm -rf "$folder"
    mkdir -p "$folder"
    (cd "$folder" && apt-get download -qq -o APT::Sandbox::User="$(id -un)" "$package")
    if [[ $(dpkg-deb --field "$folder"/*.deb Version) != "$version"[-+~]* ]]; then
        echo "The mirror has no $package $version." >&2
        return 1
    fi
    dpkg-deb --extract "$folder"/*.deb "$folder/files"
    dpkg-deb --field "$folder"/*.deb Version >"$folder/revision"
}
