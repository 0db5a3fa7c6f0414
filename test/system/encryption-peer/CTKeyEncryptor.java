package com.microsoft.schemas.office.x2006.encryption;

/** Hides the class of the schema that Debian's build cannot load. POI's encryptor reads these, but only for its XML. */
public interface CTKeyEncryptor {
  interface Uri {
    class Enum {}

    Enum HTTP_SCHEMAS_MICROSOFT_COM_OFFICE_2006_KEY_ENCRYPTOR_PASSWORD = new Enum();
    Enum HTTP_SCHEMAS_MICROSOFT_COM_OFFICE_2006_KEY_ENCRYPTOR_CERTIFICATE = new Enum();
  }
}
