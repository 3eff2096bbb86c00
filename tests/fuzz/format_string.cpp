#include "core/model/FormatString.h"

#include <cstdint>

/// Any text is refused with a position inside it, or renders; and escaped, it gives itself.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    using namespace recto;
    const QString text = QString::fromUtf8(reinterpret_cast<const char *>(data), qsizetype(size));
    try {
        const FormatString format(text, [](const QString &key) { return key.size() == 2; });
        for (const qint64 counter : {0LL, -1LL, 1234567LL, -(1LL << 31), 1LL << 32})
            format.render({counter, 3, 9, "Café", "12r", "iv", {{"ab", "007"}}});
    } catch (const FormatError &error) {
        if (error.span.start < 0 || error.span.start + error.span.length > text.size())
            std::abort();
    }
    if (FormatString(FormatString::escaped(text)).render({}) != text)
        std::abort();
    return 0;
}
