@echo off
rem Runs Platen with the Java in JAVA_HOME, or else on the PATH. JAVA_OPTS is passed to the JVM.
setlocal
set "PLATEN_JAVA=java"
if defined JAVA_HOME set "PLATEN_JAVA=%JAVA_HOME%\bin\java"
set "PLATEN_PATH=%~dp0..\lib\platen.jar"
if defined PLATEN_CLASSPATH set "PLATEN_PATH=%PLATEN_PATH%;%PLATEN_CLASSPATH%"
"%PLATEN_JAVA%" -XX:-UsePerfData -Djava.awt.headless=true %JAVA_OPTS% -cp "%PLATEN_PATH%" dev.platen.cli.Main %*
exit /b %ERRORLEVEL%
