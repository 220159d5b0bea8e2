package model

import (
	"slices"
	"strings"
)

// A program may well have a read64 or a free_unlocked of its own, so these two
// suffixes count only on the functions that libc gives them to.
const (
	largeFileFuncs = `aio_cancel aio_error aio_fsync aio_read aio_return aio_suspend aio_write
		alphasort creat fallocate fcntl fgetpos fopen freopen fseeko fsetpos fstat fstatat fstatfs
		fstatvfs ftello ftruncate ftw getdents getrlimit glob globfree lockf lseek lstat mkostemp
		mkostemps mkstemp mkstemps mmap nftw open openat posix_fadvise posix_fallocate pread preadv
		prlimit pwrite pwritev readdir scandir scandirat sendfile setrlimit stat statfs statvfs
		tmpfile truncate versionsort __fxstat __fxstatat __lxstat __xstat`
	unlockedFuncs = `clearerr feof ferror fflush fgetc fgets fgetwc fgetws fileno fputc fputs fputwc
		fputws fread fwrite getc getchar getwc getwchar putc putchar putwc putwchar`
)

// plainer removes one decoration that leaves a function's arguments in their
// places. It returns symbol itself if there is none.
func plainer(symbol string) string {
	if label, ok := strings.CutPrefix(symbol, "\x01"); ok {
		// An assembler label, such as macOS's "_fopen$UNIX2003".
		name, _, _ := strings.Cut(strings.TrimPrefix(label, "_"), "$")
		return name
	}
	if name, ok := strings.CutSuffix(symbol, "64"); ok && listed(largeFileFuncs, name) {
		return name
	}
	if name, ok := strings.CutSuffix(symbol, "_unlocked"); ok && listed(unlockedFuncs, name) {
		return name
	}
	for _, d := range []struct{ prefix, suffix string }{
		{"__isoc99_", ""},
		{"__isoc23_", ""},
		{"__", "_chk"}, // those that insert an argument have models of their own
		{"__", "_time64"},
		{"__", "_time64_r"},
		{"__", "64_r"},
		{"__", "_finite"},
		{"__", "ieee128"},
		{"__", "_2"},
		{"___", "64"},
		{"__", "64"}, // 64-bit time on a 32-bit target
	} {
		if rest, ok := strings.CutPrefix(symbol, d.prefix); ok {
			if name, ok := strings.CutSuffix(rest, d.suffix); ok {
				if strings.HasSuffix(d.suffix, "_r") {
					name += "_r"
				}
				return name
			}
		}
	}
	return symbol
}

func listed(list, name string) bool { return slices.Contains(strings.Fields(list), name) }
