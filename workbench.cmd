@echo off
rem Double-click to set up and start the workbench.
setlocal
set "PYTHON=python"
py -3 -c "" >nul 2>&1 && set "PYTHON=py -3"
%PYTHON% -c "" >nul 2>&1 || goto no_python
%PYTHON% "%~dp0tools\launch.py" %*
if errorlevel 1 pause
exit /b

:no_python
echo Python 3.11 or later is needed. Install it from https://www.python.org/downloads/ and start this again.
pause
exit /b 1
