@echo off
rem Runs Julienne. The JVM is the one in runtime\, or else that of JAVA_HOME or the PATH.
rem JULIENNE_JAVA_OPTS gives it more options.
setlocal DisableDelayedExpansion

set "collector=-XX:+UseSerialGC"
set "jvm_options=-Xmn32m -XX:MinHeapFreeRatio=10 -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.7 -XX:-UsePerfData -Xshare:auto -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -Xlog:disable"

rem The JVM refuses to start with two collectors. Delayed expansion is safe from quotes in the
rem values, but would drop each exclamation mark from a path, so it ends here.
setlocal EnableDelayedExpansion
set "given=options !JULIENNE_JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! "
set "rest=!given:GC =!"
if not "!rest!"=="!given!" set "collector="
endlocal & set "collector=%collector%"

for %%r in ("%~dp0..") do set "root=%%~fr"

rem Only the PATH is searched: a bare "java" could be a file of the project being checked.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%root%\runtime\bin\java.exe" set "java=%root%\runtime\bin\java.exe"
if not defined java goto missing
if not exist "%java%" goto missing

rem The JVM starts without the class-data archive if that is absent or stale.
set "archive="
if exist "%root%\lib\classes.jsa" set archive="-XX:SharedArchiveFile=%root%\lib\classes.jsa"

"%java%" %collector% %jvm_options% %archive% %JULIENNE_JAVA_OPTS% -cp "%root%\lib\julienne.jar" dev.julienne.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo julienne: error: Java 17 or later is needed: put java on the PATH or set JAVA_HOME 1>&2
exit /b 2
