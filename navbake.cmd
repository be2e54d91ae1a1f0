@echo off
rem Runs the navbake tool, building it first if it is missing or stale. Honours JAVA_HOME and JAVA_OPTS.
rem A path may hold a bracket, so none is expanded inside a block.
setlocal EnableExtensions DisableDelayedExpansion
set "NB_ROOT=%~dp0."
set "NB_JAR=%NB_ROOT%\preprocess\target\navbake.jar"
set "NB_CACHE=%NB_ROOT%\preprocess\target\launcher"

if defined JAVA_HOME goto java_home
set "NB_JAVA="
for %%J in (java.exe) do set "NB_JAVA=%%~$PATH:J"
if defined NB_JAVA goto check
echo navbake: java was not found; install a JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:java_home
set "NB_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%NB_JAVA%" goto check
echo navbake: JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe; set it to a JDK 17 or later 1>&2
exit /b 2

:check
rem A batch file cannot compare dates, so the jar does. Half a jar fails to, and is built again.
"%NB_JAVA%" -cp "%NB_JAR%" dev.navbake.internal.bake.cli.Freshness "%NB_ROOT%" "%NB_CACHE%\built" >nul 2>&1 <nul
if errorlevel 1 goto build

:run
"%NB_JAVA%" -Xlog:disable -XX:-UsePerfData %JAVA_OPTS% -jar "%NB_JAR%" %*
exit /b %ERRORLEVEL%

:build
set "NB_MAVEN="
for %%M in (mvn.cmd mvn.exe) do if not defined NB_MAVEN set "NB_MAVEN=%%~$PATH:M"
if not defined NB_MAVEN goto no_maven
echo navbake: building the tool 1>&2
if not exist "%NB_CACHE%" mkdir "%NB_CACHE%"
if exist "%NB_CACHE%\built" del "%NB_CACHE%\built"
rem Dated to the start of the build, so that an edit made during it counts as newer.
echo building>"%NB_CACHE%\building"
pushd "%NB_ROOT%"
call "%NB_MAVEN%" --batch-mode --quiet -Dquick -Dlauncher -Dmaven.test.skip=true -pl preprocess -am package >"%NB_CACHE%\build.log" 2>&1 <nul
set "NB_STATUS=%ERRORLEVEL%"
popd
if not "%NB_STATUS%"=="0" goto failed
ren "%NB_CACHE%\building" built
goto run

:no_maven
echo navbake: mvn was not found; install Maven, which builds the tool 1>&2
exit /b 2

:failed
type "%NB_CACHE%\build.log" 1>&2
echo navbake: the build failed; it needs Maven, a JDK 17 or later, and no other navbake running 1>&2
exit /b 2
