@echo off
rem Runs the command line on Windows, and builds it first when the sources have changed.
rem JAVA_HOME chooses the JDK. JAVA_OPTS and MUTINFO_OPTS go to the JVM.
setlocal EnableExtensions DisableDelayedExpansion

set "root=%~dp0"
set "cache=%root%cli\target\launcher\windows"
set "java="
if defined JAVA_HOME (set "java=%JAVA_HOME%\bin\java.exe") else for %%j in (java.exe) do set "java=%%~$PATH:j"
set "problem=cannot find java. Install a JDK, 17 or later, and put it on the PATH or set JAVA_HOME."
if not defined java goto fail
if not exist "%java%" goto fail
if not exist "%cache%\" mkdir "%cache%" 2>nul
set "problem=cannot build: the folder cli\target is not writable, or another build holds it."
if not exist "%cache%\" goto fail

rem Only one process can have a file open for output, and Windows closes it however that one ends.
set "tries=0"
:lock
set "locked="
call :exclusively 2>nul
if defined locked goto run
set /a "tries+=1"
if %tries% gtr 300 goto fail
powershell -NoProfile -Command Start-Sleep 1 <nul >nul 2>&1
goto lock

:run
if defined failed type "%cache%\build.log" >&2
if defined problem goto fail
rem The optimizing compiler waits ten times as long as usual, which spares short runs its work.
set "tuning=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000"
set "tuning=%tuning% -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
"%java%" %tuning% -Djava.awt.headless=true %JAVA_OPTS% %MUTINFO_OPTS% -jar "%cache%\%jar%" %*
exit /b %errorlevel%

:fail
>&2 echo mutinfo: %problem%
exit /b 1

:exclusively
call :refresh >"%cache%\lock"
exit /b 0

rem Sets jar to the name of a build of the present sources, or problem to why there is none.
:refresh
set "locked=1"
set "problem="
set "failed="
set "jar="
pushd "%root%"
call :sources >"%cache%\sources.now"
if not exist "%cache%\sources.built" goto build
set /p jar=<"%cache%\name"
if not exist "%cache%\%jar%" goto build
fc /b "%cache%\sources.now" "%cache%\sources.built" >nul
if not errorlevel 1 goto done

:build
set "maven="
for %%m in (mvn.cmd) do set "maven=%%~$PATH:m"
set "problem=cannot find mvn, which builds the program. Install Maven 3.8.7 or later and put it on the PATH."
if not defined maven goto done
rem From scratch, because Maven would keep a resource that has left the sources.
set "target=target\launcher\windows\build"
for %%m in (plugin\core cli) do if exist "%%m\%target%\" rmdir /s /q "%%m\%target%"
rem Standard input and output belong to the command: it may be part of a pipe.
call mvn.cmd -B -q -Dquick -Dmaven.test.skip "-Dmutinfo.target=%target%" -pl cli -am package <nul >"%cache%\build.log" 2>&1
if errorlevel 1 set "failed=1"
set "problem=the build failed. It needs a JDK, 17 or later, Maven 3.8.7 or later, and Maven Central."
if defined failed goto done
rem A study that still runs keeps its jar from being deleted, so each build gets a new name.
del /q "%cache%\mutinfo-*.jar"
set "jar=mutinfo-%random%%random%.jar"
move /y "cli\%target%\mutinfo.jar" "%cache%\%jar%" >nul
echo %jar%>"%cache%\name"
move /y "%cache%\sources.now" "%cache%\sources.built" >nul
if exist "%cache%\%jar%" set "problem="

:done
popd
exit /b 0

rem By content and name, not by date: a deleted file or a checkout of older sources is a change too.
:sources
for %%f in (pom.xml .mvn\jvm.config plugin\core\pom.xml plugin\core\bnd.bnd plugin\core\META-INF\MANIFEST.MF cli\pom.xml) do type "%%f"
for /r "plugin\core\src\main" %%f in (*) do (echo "%%f"& type "%%f")
for /r "cli\src\main" %%f in (*) do (echo "%%f"& type "%%f")
exit /b 0
