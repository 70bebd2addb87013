import re
import struct
import sys
from contextlib import nullcontext
from zipfile import ZipFile

import pytest

import common
import macos
import wheels
import windows


def test_files_are_moved_and_removed_by_name_and_folders_in_order(tmp_path):
    (tmp_path / "lib" / "fr").mkdir(parents=True)
    (tmp_path / "lib" / "fr" / "$é.po").touch()
    assert windows.file_macros(tmp_path) == {
        "MoveFiles": [
            r'CreateDirectory "$INSTDIR\lib"',
            r'CreateDirectory "$INSTDIR\lib\fr"',
            r'Delete "$INSTDIR\lib\fr\$$é.po"',
            r'Rename "${UNPACKED}\lib\fr\$$é.po" "$INSTDIR\lib\fr\$$é.po"',
            r'Delete "$INSTDIR\uninstall.exe"',
            r'Rename "${UNPACKED}\uninstall.exe" "$INSTDIR\uninstall.exe"',
        ],
        "DeleteFiles": [r'Delete "$INSTDIR\lib\fr\$$é.po"'],
        "RemoveFolders": [r'RMDir "$INSTDIR\lib\fr"', r'RMDir "$INSTDIR\lib"'],
    }


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("", None),
        (
            r'"C:\My Kits\sign.exe" /n "A b" /f C:\k',
            (r"C:\My Kits\sign.exe", "/n", "A b", "/f", r"C:\k"),
        ),
    ],
)
def test_a_windows_file_is_signed_by_the_given_command(monkeypatch, tmp_path, command, words):
    commands, file = [], tmp_path / "a b.exe"
    monkeypatch.setattr(windows, "run", lambda *command: commands.append(command))
    monkeypatch.setenv("WINDOWS_SIGN_COMMAND", command)
    windows.sign(file)
    assert commands == ([(*words, file)] if words else [])


@pytest.mark.parametrize(("failures", "tries"), [(2, 3), (9, 5)])
def test_a_busy_disk_image_is_tried_again_but_not_for_ever(monkeypatch, tmp_path, failures, tries):
    made = []

    def run(*command):
        if command[1] == "create":
            made.append(command)
            if len(made) <= failures:
                sys.exit("hdiutil failed")

    monkeypatch.setattr(macos, "run", run)
    monkeypatch.setattr(macos.time, "sleep", lambda seconds: None)
    monkeypatch.setattr(macos.Path, "symlink_to", lambda link, target: None)
    monkeypatch.delenv("MACOS_SIGNING_IDENTITY", raising=False)
    with pytest.raises(SystemExit) if failures >= tries else nullcontext():
        macos.disk_image(tmp_path / "MatLoad.app")
    assert len(made) == tries


@pytest.mark.parametrize(
    ("major", "minor", "fits"), [(14, 4, True), (15, 0, True), (15, 1, False), (26, 0, False)]
)
def test_a_binary_for_a_later_macos_is_found_whatever_the_wheel_says(tmp_path, major, minor, fits):
    header = struct.pack("<8I", 0xFEEDFACF, 0x0100000C, 0, 6, 1, 24, 0, 0)  # an arm64 library
    build_version = struct.pack("<6I", 0x32, 24, 1, major << 16 | minor << 8, 0, 0)
    with ZipFile(wheel := tmp_path / "a-1-py3-none-macosx_11_0_arm64.whl", "w") as archive:
        archive.writestr("a/__init__.py", "")
        archive.writestr("a/core.so", header + build_version)
    complaint = wheels.too_new(wheel)
    assert not complaint if fits else f"a/core.so needs macOS {major}.{minor}" in complaint


@pytest.mark.parametrize(
    ("secrets", "steps"),
    [
        ("", ["create"]),
        ("MACOS_SIGNING_IDENTITY APPLE_ID", ["create", "--sign"]),
        (
            "MACOS_SIGNING_IDENTITY APPLE_ID APPLE_TEAM_ID APPLE_APP_PASSWORD",
            ["create", "--sign", "notarytool", "stapler"],
        ),
    ],
)
def test_a_disk_image_is_signed_as_far_as_the_secrets_go(monkeypatch, tmp_path, secrets, steps):
    commands = []
    monkeypatch.setattr(macos, "run", lambda *command: commands.append(command[1]))
    monkeypatch.setattr(macos.Path, "symlink_to", lambda link, target: None)
    for name in ("MACOS_SIGNING_IDENTITY", "APPLE_ID", "APPLE_TEAM_ID", "APPLE_APP_PASSWORD"):
        monkeypatch.setenv(name, "set" if name in secrets.split() else "")  # as GitHub leaves them
    macos.disk_image(tmp_path / "MatLoad.app")
    assert commands[commands.index("create") :] == steps


def test_a_failed_command_does_not_repeat_its_arguments():
    with pytest.raises(SystemExit, match="status 3") as stopped:
        common.run(sys.executable, "-c", "raise SystemExit(3)", "a-password")
    assert "a-password" not in str(stopped.value)


@pytest.mark.parametrize(
    ("tag", "only_there"),
    list(zip(wheels.SYSTEMS, [["on-windows"], ["on-arm", "on-mac"], ["on-mac"]], strict=True)),
)
def test_wheels_are_sought_for_the_target_and_not_this_computer(monkeypatch, tag, only_there):
    needs = {
        "top": [
            "on-windows; sys_platform == 'win32'",
            "on-mac; platform_system == 'Darwin'",
            "on-linux; sys_platform == 'linux'",
            "optional; extra == 'docs'",
        ],
        "on-mac": ["top", "on-arm; platform_machine == 'arm64'"],
    }

    def find(names, tag):
        return [
            {"name": name, "version": "1", "requires_dist": needs.get(name, [])} for name in names
        ]

    monkeypatch.setattr(wheels, "find_wheels", find)
    assert sorted(wheels.all_wheels(["top"], tag)) == [f"{name} 1" for name in (*only_there, "top")]


@pytest.mark.parametrize(
    "file",
    [".github/workflows/build.yml", "packaging/windows-under-wine.sh", "packaging/wine-tools.sh"],
)
def test_every_build_names_the_python_that_the_wheels_are_checked_for(file):
    text = (common.ROOT / file).read_text(encoding="utf-8")
    named = re.findall(r'(?i)python(?:: "|=|-version )?3[.{,]*(\d\d)', text)
    assert {f"3.{minor}" for minor in named} == {wheels.PYTHON}
