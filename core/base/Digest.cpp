#include "core/base/Digest.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <openssl/evp.h>

#include <memory>

namespace recto {

std::optional<QString> digestAlgorithmNamed(const QString &name)
{
    static const QStringList known{"md5",      "sha1",     "sha224",     "sha256",
                                   "sha384",   "sha512",   "sha512-256", "sha3-224",
                                   "sha3-256", "sha3-384", "sha3-512",   "blake2b512"};
    static const QRegularExpression spelling(R"([-_/\s]|(?<=sha)2-)");
    const QString plain = name.toLower().remove(spelling);
    for (const QString &each : known) {
        if (QString(each).remove('-') == plain)
            return each;
    }
    return std::nullopt;
}

QString digestOfFile(const QString &path, const QString &algorithm)
{
    QFile file(path);
    // Opening a pipe could wait for ever.
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        throw ReadError(path, file.errorString());
    const std::unique_ptr<EVP_MD_CTX, void (*)(EVP_MD_CTX *)> context(EVP_MD_CTX_new(),
                                                                      EVP_MD_CTX_free);
    const EVP_MD *kind = EVP_get_digestbyname(qPrintable(algorithm));
    if (!context || !kind || EVP_DigestInit(context.get(), kind) != 1)
        throw Error(Tr::tr("This system cannot compute %1 checksums.").arg(algorithm.toUpper()));
    QByteArray block(1 << 18, Qt::Uninitialized);
    while (const qint64 length = file.read(block.data(), block.size())) {
        if (length < 0)
            throw ReadError(path, file.errorString());
        EVP_DigestUpdate(context.get(), block.constData(), length);
    }
    QByteArray digest(EVP_MD_get_size(kind), '\0');
    EVP_DigestFinal(context.get(), reinterpret_cast<uchar *>(digest.data()), nullptr);
    return digest.toHex();
}

} // namespace recto
