; makensis -INPUTCHARSET UTF8 -DVERSION=1.2.3 -DPAYLOAD=folder -DREMOVALS=file.nsh -DOUTPUT=setup.exe damstudio.nsi
; The installer takes /S for silence, /AllUsers or /CurrentUser, and /D=folder last.

Unicode true
ManifestDPIAware true
SetCompressor /SOLID lzma
Name "DAM Studio"
OutFile "${OUTPUT}"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\DAM Studio"
!define FILE_TYPE "DamStudio.Plant"

!define MULTIUSER_EXECUTIONLEVEL Highest
!define MULTIUSER_MUI
!define MULTIUSER_USE_PROGRAMFILES64
!define MULTIUSER_INSTALLMODE_COMMANDLINE
!define MULTIUSER_INSTALLMODE_INSTDIR "DAM Studio"
!define MULTIUSER_INSTALLMODE_INSTDIR_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MULTIUSER_INSTALLMODE_INSTDIR_REGISTRY_VALUENAME "InstallLocation"
!define MULTIUSER_INSTALLMODE_DEFAULT_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MULTIUSER_INSTALLMODE_DEFAULT_REGISTRY_VALUENAME "InstallLocation"
!define MULTIUSER_INSTALLMODE_FUNCTION KeepChosenFolder
!include MultiUser.nsh
!include MUI2.nsh

!define MUI_ICON "damstudio.ico"
!define MUI_UNICON "damstudio.ico"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_PAGE_LICENSE "${PAYLOAD}/licences/GPL-3.0.txt"
!insertmacro MULTIUSER_PAGE_INSTALLMODE
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString PlantFile ${LANG_ENGLISH} "DAM Studio plant file"
LangString PlantFile ${LANG_SIMPCHINESE} "DAM Studio 工程文件"
LangString DataStays ${LANG_ENGLISH} "DAM Studio will be removed. Your plant files, calibration records, change log and settings stay."
LangString DataStays ${LANG_SIMPCHINESE} "即将卸载 DAM Studio。工程文件、校准记录、变更日志和设置都会保留。"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "DAM Studio"
VIAddVersionKey /LANG=0 FileDescription "DAM Studio setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GPL-3.0-or-later"

Var ChosenFolder

; Choosing a mode resets the folder, which would lose /D.
Function KeepChosenFolder
    ${If} $ChosenFolder != ""
        StrCpy $INSTDIR $ChosenFolder
    ${EndIf}
FunctionEnd

Function .onInit
    StrCpy $ChosenFolder $INSTDIR
    !insertmacro MULTIUSER_INIT
    !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function un.onInit
    StrCpy $ChosenFolder $INSTDIR
    !insertmacro MULTIUSER_UNINIT
    StrCpy $INSTDIR $ChosenFolder
FunctionEnd

Section
    SetOutPath "$INSTDIR"
    File /r "${PAYLOAD}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\DAM Studio.lnk" "$INSTDIR\damstudio.exe"

    WriteRegStr SHCTX "Software\Classes\.damplant" "" "${FILE_TYPE}"
    WriteRegStr SHCTX "Software\Classes\${FILE_TYPE}" "" "$(PlantFile)"
    WriteRegStr SHCTX "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\damstudio.exe,0"
    WriteRegStr SHCTX "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\damstudio.exe" "%1"'

    WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayName "DAM Studio"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\damstudio.exe"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe" /$MultiUser.InstallMode'
    WriteRegStr SHCTX "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /$MultiUser.InstallMode /S'
SectionEnd

Section Uninstall
    ; Only what was installed, by name: users keep plant files in odd places.
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\DAM Studio.lnk"
    DeleteRegKey SHCTX "Software\Classes\.damplant"
    DeleteRegKey SHCTX "Software\Classes\${FILE_TYPE}"
    DeleteRegKey SHCTX "${UNINSTALL_KEY}"
SectionEnd
