package workbook

import (
	"context"

	"cellwright/io/workbook/internal/report"
	"cellwright/io/workbook/internal/stored"
)

var (
	// ErrNotDocument means that Cellwright did not write the file. It may well be a routing table.
	ErrNotDocument = stored.ErrNotDocument
	// ErrNewerFormat is wrapped by the error for a workbook from a later release.
	ErrNewerFormat = stored.ErrNewerFormat
)

// DecodeOptions steer Decode. The zero value suits most files.
type DecodeOptions struct {
	// Password opens a workbook that was encrypted in Excel. Without the right one, the error wraps routing.ErrPassword.
	Password string
	// Progress is told the share of the file that is read, from 0 to 1.
	Progress func(done float64)
}

// Decode reads a workbook that Encode wrote, with any edits made to it since.
// An error lists the cells that cannot be read, by sheet and row.
func Decode(ctx context.Context, data []byte, options DecodeOptions) (d Document, warnings []string, err error) {
	file := stored.File{Data: data, Password: options.Password, Reports: report.Forms}
	s, warnings, err := stored.Read(ctx, file, options.Progress)
	return Document(stored.WithSolved(stored.Contents[stored.Solved](s), (*Solved)(s.Solved))), warnings, err
}
