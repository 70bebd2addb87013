; MatLoad's installer: for one user, with no administrator rights. windows.py compiles it.
; /S installs silently, and /D=FOLDER, last and unquoted, says where.

!include shared.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define WINDOW "$INSTDIR\matloadw.exe"
!define UNPACKED "$INSTDIR\.matload-unpacked"

OutFile "${TARGET}"
InstallDir "$LOCALAPPDATA\Programs\MatLoad"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"
AllowSkipFiles off

!define MUI_ICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "MatLoad"
!define MUI_LANGDLL_INFO "Language / Langue"
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME "InstallerLanguage"

!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "French"
!insertmacro MUI_RESERVEFILE_LANGDLL

!insertmacro SharedWords
LangString JobName ${LANG_ENGLISH} "MatLoad job"
LangString JobName ${LANG_FRENCH} "Dossier MatLoad"
LangString Incomplete ${LANG_ENGLISH} "Some files in $INSTDIR could not be replaced. Restart Windows and install again."
LangString Incomplete ${LANG_FRENCH} "Des fichiers de $INSTDIR n’ont pas pu être remplacés. Redémarrez Windows et réinstallez."
LangString TooOld ${LANG_ENGLISH} "MatLoad needs 64-bit Windows 10, version 1809, or later."
LangString TooOld ${LANG_FRENCH} "MatLoad exige Windows 10, version 1809 ou ultérieure, à 64 bits."

Function .onInit
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function .onInstFailed
  SetOutPath "$TEMP"
  RMDir /r "${UNPACKED}"
FunctionEnd

Section
  ${IfNot} ${RunningX64}
  ${OrIfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} 17763 ; version 1809, which Qt needs
    !insertmacro Stop ${REFUSED} "$(TooOld)"
  ${EndIf}
  CreateDirectory "$INSTDIR"
  !insertmacro NeedWritableFolder
  !insertmacro WaitForPrograms "$INSTDIR"

  ; The working copy stays until the new one is on the disk, whole.
  SetErrorLevel ${NOT_WRITTEN}
  SetOutPath "${UNPACKED}"
  File /r "${FILES}"
  File "${UNINSTALLER}"
  SetOutPath "$TEMP"

  ; Only the old uninstaller knows the old files. With _?= it runs in place, so we can wait for it.
  ReadRegStr $1 HKCU "${UNINSTALL_KEY}" "InstallLocation"
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\uninstall.exe"
    !insertmacro WaitForPrograms "$1"
    ExecWait '"$1\uninstall.exe" /S _?=$1'
    Delete "$1\uninstall.exe"
    RMDir "$1"
  ${EndIf}

  ClearErrors
  !insertmacro MoveFiles
  ${If} ${Errors}
    !insertmacro Stop ${NOT_WRITTEN} "$(Incomplete)"
  ${EndIf}
  RMDir /r "${UNPACKED}"
  SetErrorLevel 0
  SetOutPath "$DOCUMENTS" ; where the program starts
  CreateShortcut "$SMPROGRAMS\MatLoad.lnk" "${WINDOW}"

  WriteRegStr HKCU "${EXTENSION_KEY}" "" "${JOB_TYPE}"
  WriteRegStr HKCU "${JOB_KEY}" "" "$(JobName)"
  WriteRegStr HKCU "${JOB_KEY}\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr HKCU "${JOB_KEY}\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro RefreshAssociations

  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "MatLoad"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "${WINDOW},0"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallerLanguage" "$LANGUAGE"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "EstimatedSize" ${KILOBYTES}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd
