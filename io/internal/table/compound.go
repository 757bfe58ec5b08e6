package table

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"
)

// readCompound tells an encrypted .xlsx from an Excel 97 workbook, which share one container.
func readCompound(b *builder, data []byte) error {
	if !plausibleContainer(data) {
		return damaged(errors.New("its header is wrong"))
	}
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return damaged(err)
	}
	var workbook *mscfb.File
	for _, stream := range container.File {
		isNamed := func(name string) bool { return len(stream.Path) == 0 && strings.EqualFold(stream.Name, name) }
		switch {
		case stream.Size > int64(len(data)):
			return damaged(errors.New("its end is missing"))
		case isNamed("EncryptedPackage"):
			return readEncrypted(b, data)
		case isNamed("Workbook"), isNamed("Book") && workbook == nil: // a file for both Excel 95 and 97 has the two
			workbook = stream
		}
	}
	if workbook == nil {
		return errors.New("This kind of file cannot be read: it is not a workbook. Open it in Excel and save it as .xlsx.")
	}
	records := make([]byte, workbook.Size)
	if _, err := io.ReadFull(workbook, records); err != nil {
		return damaged(err)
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
		return fmt.Errorf("%w Give the password to open it.", ErrPassword)
	}
	return fmt.Errorf("%w That password does not open it. Check upper and lower case.", ErrPassword)
}

func readEncrypted(b *builder, data []byte) error {
	var plain []byte
	err := unlock(b.options.Password, func(password string) bool {
		var err error
		plain, err = excelize.Decrypt(data, &excelize.Options{Password: password})
		return err == nil && bytes.HasPrefix(plain, []byte("PK\x03\x04"))
	})
	if err != nil {
		return err
	}
	return readZipped(b, plain)
}
