#pragma once

#include <QString>

#include <memory>

struct evp_md_ctx_st;

namespace recto {

/// For whole files. OpenSSL uses the processor's SHA instructions, and Qt 6.4 does not.
class Sha256
{
public:
    Sha256();

    void add(const QByteArray &bytes);
    /// In hexadecimal. Add nothing afterwards.
    QString finish();

private:
    std::unique_ptr<evp_md_ctx_st, void (*)(evp_md_ctx_st *)> m_context;
};

} // namespace recto
