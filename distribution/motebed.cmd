@echo off
rem Starts the product that holds this script. Honours JAVA_HOME and JAVA_OPTS.
setlocal

for %%H in ("%~dp0..") do set "MOTEBED_HOME=%%~fH"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto noJava
if not defined JAVA_HOME where /q java.exe || goto noJava

rem The JVM logs to standard output unless told otherwise, and that is where results go.
set "OPTIONS=-Xlog:disable -Xlog:all=warning:stderr -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED"

"%JAVA%" %OPTIONS% %JAVA_OPTS% "-Dmotebed.home=%MOTEBED_HOME%" -cp "%MOTEBED_HOME%\lib\*" org.motebed.launcher.Main %*
exit /b %ERRORLEVEL%

:noJava
echo motebed: Java 17 or later is needed; install it, or set JAVA_HOME to the folder that holds bin\java.exe 1>&2
exit /b 1
