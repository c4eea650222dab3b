@echo off
rem Runs Pliant from this checkout, building it first if its sources have changed.
setlocal
set "root=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

"%java%" -m jdk.compiler/com.sun.tools.javac.Main --release 17 -version >nul 2>&1
if errorlevel 1 (
  echo pliant: found no JDK of version 17 or later. Install one, and put it on PATH or name it in JAVA_HOME. 1>&2
  exit /b 1
)

rem FreshBuild knows whether to build, and how. It prints the name of the build.
set "name="
for /f "delims=" %%n in ('""%java%" "%root%\tools\src\main\java\dev\pliant\launcher\FreshBuild.java" "%root%""') do set "name=%%n"
if not defined name exit /b 1

set "build=%~dp0.tools\builds\%name%"
"%java%" -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" "-XX:SharedArchiveFile=%build%\classes.jsa" -jar "%build%\pliant.jar" %*
exit /b %errorlevel%
