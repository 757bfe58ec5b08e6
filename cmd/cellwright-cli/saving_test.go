package main

import (
	"os"
	"runtime"
	"strings"
	"testing"
)

func expectCall(t *testing.T, line string, status int, words ...string) {
	t.Helper()
	got, _, messages := call(t.Context(), line)
	for _, word := range words {
		if got != status || !strings.Contains(messages, word) {
			t.Errorf("%s: status %d, and %q is missing from %q", line, got, word, messages)
		}
	}
}

func TestSavingSaysWhatItCannotKeep(t *testing.T) {
	t.Chdir(t.TempDir())
	expectCall(t, "sample paper paper.xlsm", exitResult, "Wrote paper.xlsm")
	expectCall(t, "sample template mine.xlsx", exitResult, "Wrote")
	expectCall(t, "solve paper.xlsm --out mine.xlsx", exitResult, "Warning: mine.xlsx is not a workbook that Cellwright",
		"mine (earlier).xlsx")
	if err := os.WriteFile("cut.xlsx", []byte("PK\x03\x04"), 0o600); err != nil {
		t.Fatal(err)
	}
	expectCall(t, "evaluate mine.xlsx --out cut.xlsx", exitBadInput, "cut.xlsx was left as it was")
}

func TestAStaleLockFileIsNamedAndCanBePassed(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows goes by its own locks")
	}
	t.Chdir(t.TempDir())
	expectCall(t, "sample paper plan.xlsx", exitResult, "Wrote")
	if err := os.WriteFile("~$plan.xlsx", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	expectCall(t, "solve plan.xlsx --out plan.xlsx", exitBadInput, "~$plan.xlsx", "--ignore-lock")
	expectCall(t, "solve plan.xlsx --out plan.xlsx --ignore-lock", exitResult, "Wrote")
}
