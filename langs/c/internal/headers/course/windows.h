#pragma once
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
typedef void *PVOID, *LPVOID, *HANDLE;
typedef const void *LPCVOID;
typedef HANDLE *PHANDLE, *LPHANDLE;
typedef char CHAR, TCHAR, *PCHAR, *PSTR, *LPSTR, *PTSTR, *LPTSTR;
typedef const char *PCSTR, *LPCSTR, *PCTSTR, *LPCTSTR;
typedef wchar_t WCHAR, *PWCHAR, *PWSTR, *LPWSTR;
typedef const wchar_t *PCWSTR, *LPCWSTR;
typedef unsigned char BYTE, byte, boolean, UCHAR, UINT8, BOOLEAN, *PBYTE, *LPBYTE, *PUCHAR;
typedef signed char INT8;
typedef short SHORT, INT16;
typedef unsigned short WORD, USHORT, UINT16, ATOM, *PWORD, *LPWORD;
typedef int BOOL, INT, INT32, LONG, LONG32, HRESULT, *PBOOL, *LPBOOL, *PINT, *LPINT, *PLONG, *LPLONG;
typedef unsigned UINT, UINT32, ULONG, DWORD, DWORD32, COLORREF, LCID, MMRESULT, MCIERROR, *PUINT, *PULONG;
typedef unsigned *PDWORD, *LPDWORD;
typedef long LONGLONG, LONG64, INT64, INT_PTR, LONG_PTR, SSIZE_T, LPARAM, LRESULT;
typedef unsigned long ULONGLONG, ULONG64, UINT64, DWORD64, DWORDLONG, UINT_PTR, ULONG_PTR, DWORD_PTR, SIZE_T;
typedef unsigned long WPARAM, SOCKET;
typedef float FLOAT;
typedef HANDLE HWND, HINSTANCE, HMODULE, HDC, HMENU, HICON, HCURSOR, HBRUSH, HPEN, HFONT, HBITMAP;
typedef HANDLE HGDIOBJ, HRGN, HPALETTE, HKEY, HACCEL, HGLOBAL, HLOCAL, HHOOK, HGLRC, HMONITOR, HRSRC;
typedef struct __coord COORD, *PCOORD;
typedef struct __small_rect SMALL_RECT, *PSMALL_RECT;
typedef struct __char_info CHAR_INFO, *PCHAR_INFO;
typedef struct __console_cursor_info CONSOLE_CURSOR_INFO, *PCONSOLE_CURSOR_INFO;
typedef struct __console_screen_buffer_info CONSOLE_SCREEN_BUFFER_INFO, *PCONSOLE_SCREEN_BUFFER_INFO;
typedef struct __console_screen_buffer_infoex CONSOLE_SCREEN_BUFFER_INFOEX;
typedef struct __console_font_info CONSOLE_FONT_INFO;
typedef struct __console_font_infoex CONSOLE_FONT_INFOEX;
typedef struct __input_record INPUT_RECORD, *PINPUT_RECORD;
typedef struct __key_event_record KEY_EVENT_RECORD;
typedef struct __mouse_event_record MOUSE_EVENT_RECORD;
typedef struct __input INPUT;
typedef struct __point POINT, *PPOINT, *LPPOINT;
typedef struct __rect RECT, *PRECT, *LPRECT;
typedef struct __size SIZE, *LPSIZE;
typedef struct __msg MSG, *LPMSG;
typedef struct __wndclass WNDCLASS;
typedef struct __wndclassa WNDCLASSA;
typedef struct __wndclassw WNDCLASSW;
typedef struct __wndclassex WNDCLASSEX;
typedef struct __wndclassexa WNDCLASSEXA;
typedef struct __wndclassexw WNDCLASSEXW;
typedef struct __paintstruct PAINTSTRUCT;
typedef struct __createstruct CREATESTRUCT, *LPCREATESTRUCT;
typedef struct __textmetric TEXTMETRIC;
typedef struct __logfont LOGFONT;
typedef struct __openfilename OPENFILENAME;
typedef struct __bitmap BITMAP;
typedef struct __bitmapinfo BITMAPINFO;
typedef struct __bitmapfileheader BITMAPFILEHEADER;
typedef struct __bitmapinfoheader BITMAPINFOHEADER;
typedef struct __rgbquad RGBQUAD;
typedef struct __rgbtriple RGBTRIPLE;
typedef struct __systemtime SYSTEMTIME, *LPSYSTEMTIME;
typedef struct __filetime FILETIME, *LPFILETIME;
typedef struct __large_integer LARGE_INTEGER, *PLARGE_INTEGER;
typedef struct __ularge_integer ULARGE_INTEGER;
typedef struct __system_info SYSTEM_INFO;
typedef struct __memorystatusex MEMORYSTATUSEX;
typedef struct __critical_section CRITICAL_SECTION, *LPCRITICAL_SECTION;
typedef struct __condition_variable CONDITION_VARIABLE;
typedef struct __security_attributes SECURITY_ATTRIBUTES, *LPSECURITY_ATTRIBUTES;
typedef struct __overlapped OVERLAPPED, *LPOVERLAPPED;
typedef struct __startupinfo STARTUPINFO;
typedef struct __startupinfoa STARTUPINFOA;
typedef struct __startupinfow STARTUPINFOW;
typedef struct __process_information PROCESS_INFORMATION;
typedef struct __win32_find_data WIN32_FIND_DATA;
typedef struct __win32_find_dataa WIN32_FIND_DATAA;
typedef struct __win32_find_dataw WIN32_FIND_DATAW;
typedef struct __dcb DCB;
typedef struct __commtimeouts COMMTIMEOUTS;
typedef struct __guid GUID;
typedef struct __wsadata WSADATA, *LPWSADATA;
typedef struct __sockaddr SOCKADDR, *LPSOCKADDR;
typedef struct __sockaddr_in SOCKADDR_IN;
typedef long (*FARPROC)(), (*WNDPROC)(), (*DLGPROC)(), (*TIMERPROC)(), (*LPTHREAD_START_ROUTINE)();
#define VOID void
#define CONST const
#define WINAPI
#define WINAPIV
#define APIENTRY
#define CALLBACK
#define PASCAL
#define FAR
#define NEAR
#define TRUE 1
#define FALSE 0
#define MAX_PATH 260
#define INFINITE 0xFFFFFFFF
#define TEXT(text) text
