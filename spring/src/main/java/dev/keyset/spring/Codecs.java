package dev.keyset.spring;

import dev.keyset.CursorCodec;
import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.core.env.Environment;

/** Makes the codec that {@code keyset.cursor} describes. */
final class Codecs {
  private static final String PREFIX = "keyset.cursor";
  private static final String SIGNING = PREFIX + ".signing-keys";
  private static final String ENCRYPTION = PREFIX + ".encryption-keys";

  private Codecs() {}

  static CursorCodec of(KeysetProperties.Cursor cursor) {
    CursorCodec codec = CursorCodec.plain();
    if (cursor.signingKeys() != null && cursor.encryptionKeys() != null) {
      throw new BadCursorSetting(
          "Set %s or %s, not both.".formatted(SIGNING, ENCRYPTION),
          "Keep the second to hide sort keys: encrypted cursors cannot be forged either.");
    } else if (cursor.signingKeys() != null) {
      codec = keyed(SIGNING, cursor.signingKeys(), CursorCodec::signed);
    } else if (cursor.encryptionKeys() != null) {
      codec = keyed(ENCRYPTION, cursor.encryptionKeys(), CursorCodec::encrypted);
    }
    try {
      return cursor.expiry() == null ? codec : codec.expiringAfter(cursor.expiry());
    } catch (IllegalArgumentException notPositive) {
      throw new BadCursorSetting(PREFIX + ".expiry is not positive.", "Set a duration such as 1h.");
    }
  }

  /** For post-processors, which must not ask for the bean of the properties. */
  static KeysetProperties.Cursor settings(Environment environment) {
    return Binder.get(environment).bindOrCreate(PREFIX, KeysetProperties.Cursor.class);
  }

  /** A misspelt name would otherwise leave cursors unprotected, and nobody the wiser. */
  static void refuseUnknownProperties(Environment environment) {
    BindHandler strict =
        new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter());
    try {
      Binder.get(environment).bind(PREFIX, Bindable.of(KeysetProperties.Cursor.class), strict);
    } catch (BindException failure) {
      if (!(failure.getCause() instanceof UnboundConfigurationPropertiesException unknown)) {
        throw failure;
      }
      throw new BadCursorSetting(
          "Unknown properties %s."
              .formatted(
                  unknown.getUnboundProperties().stream()
                      .map(ConfigurationProperty::getName)
                      .toList()),
          "Use %s, %s or %s.expiry, and count a list's elements from 0."
              .formatted(SIGNING, ENCRYPTION, PREFIX));
    }
  }

  private static CursorCodec keyed(
      String property, List<String> texts, BiFunction<byte[], byte[][], CursorCodec> factory) {
    if (texts.isEmpty()) {
      throw badKey(property, "It is empty.");
    }
    List<byte[]> keys =
        IntStream.range(0, texts.size())
            .mapToObj(i -> key(property + "[" + i + "]", texts.get(i), factory))
            .toList();
    return factory.apply(keys.get(0), keys.stream().skip(1).toArray(byte[][]::new));
  }

  private static byte[] key(
      String property, String text, BiFunction<byte[], byte[][], CursorCodec> factory) {
    if (text.contains("${")) {
      throw badKey(property, "It refers to a property or variable that is not set.");
    }
    byte[] key;
    try {
      // Tools wrap long lines, and some write the alphabet for URLs.
      key =
          Base64.getDecoder()
              .decode(text.replaceAll("\\s", "").replace('-', '+').replace('_', '/'));
    } catch (IllegalArgumentException notBase64) {
      throw badKey(property, "It is not Base64.");
    }
    try {
      var unused = factory.apply(key, new byte[0][]);
    } catch (IllegalArgumentException wrongLength) {
      throw badKey(property, String.valueOf(wrongLength.getMessage()));
    }
    return key;
  }

  private static BadCursorSetting badKey(String property, String fault) {
    return new BadCursorSetting(
        property + " is no key. " + fault, "Make one with \"openssl rand -base64 32\".");
  }
}
