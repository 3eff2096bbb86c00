#include "core/base/Sha256.h"

#include <openssl/evp.h>
#include <openssl/sha.h>

namespace recto {

Sha256::Sha256()
    : m_context(EVP_MD_CTX_new(), EVP_MD_CTX_free)
{
    if (!m_context || EVP_DigestInit(m_context.get(), EVP_sha256()) != 1)
        throw std::bad_alloc();
}

void Sha256::add(const QByteArray &bytes)
{
    EVP_DigestUpdate(m_context.get(), bytes.constData(), bytes.size());
}

QString Sha256::finish()
{
    QByteArray digest(SHA256_DIGEST_LENGTH, '\0');
    EVP_DigestFinal(m_context.get(), reinterpret_cast<uchar *>(digest.data()), nullptr);
    return digest.toHex();
}

} // namespace recto
