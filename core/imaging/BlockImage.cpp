#include "core/imaging/BlockImage.h"

#include <deque>
#include <mutex>

namespace recto {
namespace {

class BlockCache
{
public:
    BlockCache(const BlockLayout &layout, BlockDecoder decoder)
        : m_layout(layout)
        , m_decoder(std::move(decoder))
        , m_pixelBytes(qsizetype(vips_format_sizeof(layout.format)) * layout.bands)
    {
    }

    void fill(VipsRegion &region)
    {
        const std::scoped_lock lock(m_mutex);
        const VipsRect &area = region.valid;
        for (int y = 0; y < area.height; ++y) {
            std::copy_n(row(area.top + y) + area.left * m_pixelBytes, area.width * m_pixelBytes,
                        region.data + qsizetype(y) * region.bpl);
        }
    }

private:
    struct Block {
        int top = 0;
        std::vector<uchar> samples;
    };

    const uchar *row(int y)
    {
        const int top = y - y % m_layout.blockHeight;
        const auto found = std::ranges::find(m_blocks, top, &Block::top);
        const Block &block = found == m_blocks.end() ? decode(top) : *found;
        return block.samples.data() + (y - top) * rowBytes();
    }

    const Block &decode(int top)
    {
        // libvips' threads ask for rows a little out of order.
        constexpr int rowsKept = 512;
        if (std::ssize(m_blocks) > 1 + rowsKept / m_layout.blockHeight)
            m_blocks.pop_front();
        const int count = std::min(m_layout.blockHeight, m_layout.size.height() - top);
        std::vector<uchar> samples(count * rowBytes());
        m_decoder(top, count, samples.data());
        m_blocks.push_back({top, std::move(samples)});
        return m_blocks.back();
    }

    qsizetype rowBytes() const { return m_layout.size.width() * m_pixelBytes; }

    BlockLayout m_layout;
    BlockDecoder m_decoder;
    qsizetype m_pixelBytes;
    std::mutex m_mutex;
    std::deque<Block> m_blocks;
};

int fillFromBlocks(VipsRegion *region, void *, void *cache, void *, gboolean *)
{
    try {
        static_cast<BlockCache *>(cache)->fill(*region);
        return 0;
    } catch (const std::exception &error) {
        vips_error(nullptr, "%s", error.what());
        return -1;
    }
}

} // namespace

VImage imageOfBlocks(const BlockLayout &layout, BlockDecoder decoder)
{
    startVips();
    VImage image(vips_image_new());
    const auto cache = std::make_shared<BlockCache>(layout, std::move(decoder));
    keepAlive(image, cache);
    VipsImage *target = image.get_image();
    vips_image_init_fields(target, layout.size.width(), layout.size.height(), layout.bands,
                           layout.format, VIPS_CODING_NONE, VIPS_INTERPRETATION_MULTIBAND, 1, 1);
    if (vips_image_pipelinev(target, VIPS_DEMAND_STYLE_THINSTRIP, nullptr) != 0 ||
        vips_image_generate(target, nullptr, fillFromBlocks, nullptr, cache.get(), nullptr) != 0)
        throw vips::VError();
    return image;
}

} // namespace recto
