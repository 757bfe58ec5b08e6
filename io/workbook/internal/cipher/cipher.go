// Package cipher takes a workbook out of the encryption that Excel gives it for a password, and puts it back.
package cipher

import (
	"bytes"
	"errors"

	"github.com/xuri/excelize/v2"
)

var zipSignature = []byte("PK\x03\x04")

// builtInPassword is the one with which Excel encrypts some protected workbooks, and which it tries unasked.
const builtInPassword = "VelvetSweatshop"

// Decrypt returns a workbook's zip file, and the password that it needed, which is empty for one that was not encrypted.
// The caller has read the workbook once, and so knows that its container is sound.
func Decrypt(data []byte, password string) (plain []byte, needed string, err error) {
	if bytes.HasPrefix(data, zipSignature) {
		return data, "", nil
	}
	for _, candidate := range []string{password, builtInPassword} {
		plain, err := excelize.Decrypt(data, &excelize.Options{Password: candidate})
		if err == nil && bytes.HasPrefix(plain, zipSignature) {
			return plain, candidate, nil
		}
	}
	return nil, "", errors.New("it is not an .xlsx or .xlsm file")
}

// Encrypt returns the file for a zip file, which is that itself for an empty password.
func Encrypt(plain []byte, password string) ([]byte, error) {
	if password == "" {
		return plain, nil
	}
	data, err := excelize.Encrypt(plain, &excelize.Options{Password: password})
	if err != nil {
		return nil, err
	}
	// The planner's only copy is about to be replaced by this, and nothing could be salvaged from a faulty one.
	again, _, err := Decrypt(data, password)
	if err != nil || !bytes.HasPrefix(again, plain) {
		return nil, errors.New("it does not decrypt again")
	}
	return data, nil
}
