package table

import (
	"bytes"
	"encoding/binary"
	"io"
	"strings"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"

	"cellwright/internal/phrase"
)

// readCompound tells an encrypted .xlsx from an Excel 97 workbook, which share one container.
func readCompound(b *builder, data []byte) error {
	if !plausibleContainer(data) {
		return errDamaged
	}
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return errDamaged.Because(err)
	}
	var workbook *mscfb.File
	for _, stream := range container.File {
		isNamed := func(name string) bool { return len(stream.Path) == 0 && strings.EqualFold(stream.Name, name) }
		switch {
		case stream.Size > int64(len(data)):
			return errDamaged
		case isNamed("EncryptedPackage"):
			plain, _, err := Decrypt(data, b.options.Password)
			if err != nil {
				return err
			}
			return readZipped(b, plain)
			// Not translated: these are names in the file format.
		case isNamed("Workbook"), isNamed("Book") && workbook == nil: // a file for both Excel 95 and 97 has the two
			workbook = stream
		}
	}
	if workbook == nil {
		return phrase.Errorf("This kind of file cannot be read: it is not a workbook. Open it in Excel and save it as .xlsx.")
	}
	records := make([]byte, workbook.Size)
	if _, err := io.ReadFull(workbook, records); err != nil {
		return errDamaged.Because(err)
	}
	return readXLS(b, records)
}

// plausibleContainer checks the header's counts of sectors, from which mscfb sizes its memory.
func plausibleContainer(data []byte) bool {
	const headerBytes = 512
	if len(data) < headerBytes {
		return false
	}
	for _, offset := range []int{40, 44, 64, 72} {
		if int64(binary.LittleEndian.Uint32(data[offset:])) > int64(len(data)/headerBytes) {
			return false
		}
	}
	return true
}

// builtInPassword is the one with which Excel encrypts a workbook that is only protected against changes. It never asks for it.
const builtInPassword = "VelvetSweatshop"

// unlock tries the given password, and then the built-in one.
func unlock(given string, opens func(password string) bool) error {
	switch {
	case given != "" && opens(given), opens(builtInPassword):
		return nil
	case given == "":
		return phrase.Errorf("%w Give the password to open it.", ErrPassword)
	}
	return phrase.Errorf("%w That password does not open it. Check upper and lower case.", ErrPassword)
}

// Decrypt returns a workbook's zip file, and the password that it needed, which is empty for one that was not encrypted.
// The container must be sound, as it is if Parse has read it.
func Decrypt(data []byte, given string) (plain []byte, needed string, err error) {
	if isZip(data) {
		return data, "", nil
	}
	err = unlock(given, func(password string) bool {
		unlocked, err := excelize.Decrypt(data, &excelize.Options{Password: password})
		if err == nil && bytes.HasPrefix(unlocked, []byte("PK\x03\x04")) {
			plain, needed = unlocked, password
		}
		return plain != nil
	})
	return plain, needed, err
}
