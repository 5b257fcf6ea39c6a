@echo off
rem The twin of editor-node, for Windows.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%BCL_EDITOR_PROGRAM%" %*
