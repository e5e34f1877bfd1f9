@echo off
rem Starts Outward: from the zip, or from a checkout, where it first builds the jar if there is none.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if not "%JAVA%"=="java.exe" goto findJar
where /q java.exe && goto findJar
echo outward: Java was not found. Install Java 17 or newer, for instance from https://adoptium.net. 1>&2
exit /b 1

:findJar
set "JAR=%~dp0lib\outward.jar"
if exist "%JAR%" goto archive
set "JAR=%~dp0runtime\cli\target\outward.jar"
if exist "%JAR%" goto archive
echo Building Outward; the first build takes a minute or two. 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick -Dmaven.test.skip -pl runtime/cli -am package 1>&2
popd
if exist "%JAR%" goto archive
echo outward: the build failed; see above. It needs Maven and a JDK, version 17 or newer. 1>&2
exit /b 1

:archive
rem An archive of the classes that a run loads halves the start-up. Java ignores one that does not fit.
set "OPTIONS=-XX:+UseParallelGC -XX:MaxRAMPercentage=70 -XX:-UsePerfData -Xlog:disable"
rem The script `outward` explains the options for the compiler.
set "OPTIONS=%OPTIONS% -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=15000"
set "OPTIONS=%OPTIONS% -XX:Tier4CompileThreshold=40000 -XX:Tier4BackEdgeThreshold=200000"
set "CACHE=%LOCALAPPDATA%\Outward"
for %%J in ("%JAR%") do set "ARCHIVE=%CACHE%\%%~zJ.jsa"
if exist "%ARCHIVE%.stamp" goto run
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
"%JAVA%" %OPTIONS% -Xbatch -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%ARCHIVE%" -cp "%JAR%" org.outward.cli.Rehearsal >nul 2>&1
type nul >"%ARCHIVE%.stamp" 2>nul

:run
"%JAVA%" %OPTIONS% %OUTWARD_JAVA_OPTIONS% "-XX:SharedArchiveFile=%ARCHIVE%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
