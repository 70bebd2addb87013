#!/usr/bin/env bash
# Puts Wine, NSIS and a Windows Python into a folder, for windows-under-wine.sh, which runs this.
set -euo pipefail
cd "$1"
here=$PWD root=$PWD/trixie c=$PWD/prefix/drive_c
rm -rf --one-file-system apt bin conda mamba prefix trixie # what an interrupted run left

# Wine 10, NSIS and Xvfb come from Debian 13, by way of the mirror that this system uses.
apt-get update -qq
# shellcheck disable=SC2016
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | sed -n 1p)
mkdir -p apt/{lists,archives}/partial apt/none "$root"/{usr/{bin,sbin,lib,lib64},proc,dev,root,tmp}
(cd apt && apt-get -qq -o APT::Sandbox::User=root download debian-archive-keyring && dpkg-deb -x ./*.deb keys)
echo "deb [signed-by=$here/apt/keys/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >apt/sources.list
touch apt/status
trixie=(-qq -o APT::Sandbox::User=root -o APT::Architectures="amd64,i386"
  -o Dir::Etc::SourceList="$here/apt/sources.list" -o Dir::Etc::SourceParts="$here/apt/none"
  -o Dir::State="$here/apt" -o Dir::State::status="$here/apt/status" -o Dir::Cache="$here/apt"
  -o Acquire::Languages=none -o Debug::NoLocking=1)
apt-get "${trixie[@]}" update
# NSIS installers are 32-bit programs, hence wine32.
apt-get "${trixie[@]}" install --yes --download-only --no-install-recommends \
  dash coreutils libc-bin wine wine64 wine32:i386 fonts-wine fonts-liberation nsis \
  binutils-mingw-w64-x86-64 xvfb xdotool
for each in bin sbin lib lib64; do ln -s "usr/$each" "$root/$each"; done
for arch in all amd64 i386; do # one at a time, since they share files
  # shellcheck disable=SC2016
  printf '%s\n' apt/archives/*_$arch.deb | xargs -n 1 -P 3 bash -o pipefail -c \
    'dpkg-deb --fsys-tarfile "$1" | tar -x --keep-directory-symlink --exclude=./usr/share/doc -C "$0"' "$root"
done
# The only set-up script that matters: it makes Wine's zlib1.dll.
for deb in apt/archives/libwine_*.deb; do dpkg-deb --info "$deb" postinst | chroot "$root" sh -s configure; done
ln -s wine-stable "$root/usr/bin/wine"
ln -s wineserver-stable "$root/usr/bin/wineserver"
echo 'root:x:0:0::/root:/bin/sh' >"$root/etc/passwd"
mkdir -p "$root$here" "$root/tmp/.X11-unix" bin

# `inside COMMAND` runs it in that folder. Its mounts are private, and go when it ends.
# Without winedbg, a crash ends the program and does not wait at a dialog.
cat >bin/inside <<END
#!/bin/sh
exec unshare --mount sh -ec '
  mount -t proc proc $root/proc; mount --rbind /dev $root/dev
  mount --bind $here $root$here
  exec chroot $root env -i -C "\$PWD" HOME=/root PATH=/usr/bin LANG=C.UTF-8 DISPLAY="\${WINE_DISPLAY:-}" \\
    WINEPREFIX=$here/prefix WINEDEBUG=-all PIP_NO_INDEX=1 PIP_FIND_LINKS=C:/wheels \\
    WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=;ucrtbase=n,b" "\$@"' - "\$@"
END
printf '#!/bin/sh\nexec %s makensis "$@"\n' "$here/bin/inside" >bin/makensis
chmod +x bin/*
PATH=$here/bin:$PATH

# Windows Python, Microsoft's C runtime and ICU.
micromamba create --quiet --yes --root-prefix "$here/mamba" --prefix "$here/conda" \
  --platform win-64 --channel conda-forge python=3.14 ucrt vc14_runtime icu
timeout 300 inside wine wineboot --init </dev/null >wineboot.log 2>&1
inside wineserver -w

# Laid out as python.org's Python is, so that PyInstaller does not take it for conda's.
mkdir "$c/Python314"
cp -r conda/{DLLs,Lib,python{,w}.exe,python3{,14}.dll,vcruntime140{,_1}.dll,zlib.dll} "$c/Python314"
cp conda/Library/bin/{ffi-*,libbz2,libcrypto-*,libexpat,liblzma,libmpdec-*,libssl-*,sqlite3,zstd}.dll "$c/Python314/DLLs"
cp conda/LICENSE_PYTHON.txt "$c/Python314/LICENSE.txt"

# Wine keeps its fonts elsewhere, and leaves this folder empty.
cp "$root"/usr/share/fonts/truetype/liberation/*.ttf "$c/windows/Fonts"
# Wine's ucrtbase has no crealf, which NumPy calls.
system=$c/windows/system32
cp --remove-destination conda/ucrtbase.dll "$system"
# Given a colour profile, Qt calls WcsCreateIccProfile, which Wine lacks.
rm "$system"/spool/drivers/color/*.icm
# Qt imports Windows' own icuuc.dll, which Wine lacks. This one forwards to conda's numbered names.
cp conda/Library/bin/icu{uc,dt}[0-9]*.dll "$system"
icu=$(basename "$system"/icuuc[0-9]*.dll .dll)
{
  printf 'LIBRARY icuuc.dll\nEXPORTS\n'
  grep -aoE "\b(ucnv|UCNV)_\w+_${icu#icuuc}\b" "$system/$icu.dll" | sort -u | sed -E "s/(.*)_[0-9]+/\1 = $icu.&/"
} >icuuc.def
inside x86_64-w64-mingw32-ld --shared -e 0 -o "$system/icuuc.dll" icuuc.def
rm -rf apt conda mamba
