package table

import (
	"bytes"
	"cmp"
	"context"
	"fmt"

	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
)

// Limits on what is read. docs/input.md states them.
const (
	MaxUnzippedBytes = 1 << 30
	MaxRows          = 2_000_000
	MaxColumns       = 16_384
	MaxCells         = 20_000_000
)

// ErrPassword means that the workbook is encrypted, and that the password was missing or wrong.
var ErrPassword error = phrase.Error("The workbook is protected by a password.")

// Options steer reading. The zero value suits most files.
type Options struct {
	Password string
	// Encoding is one of Encodings, for text; empty to detect it.
	Encoding string
	// Familiar scores how much of a text's start reads as expected. It decides between code pages.
	Familiar func(text string) int
	// Wanted, if set, picks the sheets of a zipped workbook whose rows are read. The others are listed empty.
	Wanted func(sheet string) bool
	// Progress is told the share that is read, from 0 to 1.
	Progress func(done float64)
}

var (
	zipSignature      = []byte("PK")
	compoundSignature = []byte{0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1}
)

func isZip(data []byte) bool {
	return bytes.HasPrefix(data, zipSignature) && len(data) > 2 && data[2] < '\t'
}

// IsWorkbook tells a workbook from text.
func IsWorkbook(data []byte) bool {
	return isZip(data) || bytes.HasPrefix(data, compoundSignature)
}

// Parse reads a workbook or a text, told apart by content.
func Parse(ctx context.Context, data []byte, options Options) (book *Book, err error) {
	defer func() {
		// The libraries for zip, styles and compound files panic on some damaged files.
		if cause := recover(); cause != nil {
			book, err = nil, errDamaged.Because(fmt.Errorf("%v", cause))
		}
	}()
	return parse(ctx, data, options)
}

func parse(ctx context.Context, data []byte, options Options) (*Book, error) {
	b := &builder{ctx: ctx, options: options, book: &Book{}}
	var err error
	switch {
	case len(data) > safefile.MaxBytes:
		err = safefile.TooLarge()
	case isZip(data):
		err = readZipped(b, data)
	case bytes.HasPrefix(data, compoundSignature):
		err = readCompound(b, data)
	default:
		err = readText(b, data)
	}
	b.fail(err)
	b.endSheet()
	if err := cmp.Or(ctx.Err(), b.err); err != nil {
		return nil, err
	}
	return b.book, nil
}

// errDamaged names no cause, since the remedy is the same for all.
const errDamaged = phrase.Error("The file is damaged or incomplete. Export or copy it again, or open it in Excel and save it as a new workbook.")
