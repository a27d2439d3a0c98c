#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

// Containers that let one piece of code handle the records of any list, without knowing their struct.
namespace yonder {

/// A `std::span<const Record>` for any struct `Record`. Only spans of the same struct may be compared.
class RecordSpan {
public:
    RecordSpan() = default;
    template <class Record>
    explicit RecordSpan(std::span<const Record> records)
        : first_(records.data()),
          size_(records.size()),
          stride_(sizeof(Record)),
          isEqual_([](const void* a, const void* b) {
              return *static_cast<const Record*>(a) == *static_cast<const Record*>(b);
          }) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    /// The memory of the structs themselves, without what their fields own.
    [[nodiscard]] std::size_t bytes() const { return size_ * stride_; }
    const void* operator[](std::size_t index) const { return static_cast<const std::byte*>(first_) + index * stride_; }

    /// Whether both are views of the same memory.
    [[nodiscard]] bool isSharedWith(RecordSpan other) const { return first_ == other.first_ && size_ == other.size_; }
    [[nodiscard]] bool startsWith(RecordSpan start) const {
        if (isSharedWith(start)) return true;
        std::size_t same = 0;
        while (same < size_ && same < start.size_ && isEqual_((*this)[same], start[same])) ++same;
        return same == start.size_;
    }
    bool operator==(const RecordSpan& other) const { return size_ == other.size_ && startsWith(other); }

private:
    const void* first_ = nullptr;
    std::size_t size_ = 0, stride_ = 0;
    bool (*isEqual_)(const void*, const void*) = nullptr;
};

/// A `std::vector<Record>` for any struct `Record`.
class Records {
public:
    virtual ~Records() = default;

    [[nodiscard]] virtual RecordSpan span() const = 0;
    /// Adds a record whose fields have their defaults, and returns it.
    virtual void* add() = 0;
    /// Adds copies of the records in `others`, from the one at `first` on.
    virtual void append(RecordSpan others, std::size_t first) = 0;
};

template <class Record>
class RecordsOf final : public Records {
public:
    explicit RecordsOf(std::vector<Record> records = {}) : items(std::move(records)) {}

    [[nodiscard]] RecordSpan span() const override { return RecordSpan(std::span<const Record>(items)); }
    void* add() override { return &items.emplace_back(); }
    void append(RecordSpan others, std::size_t first) override {
        for (std::size_t i = first; i < others.size(); ++i) items.push_back(*static_cast<const Record*>(others[i]));
    }

    std::vector<Record> items;
};

/// Moves the records out of `records`, which must hold this struct.
template <class Record>
std::vector<Record> takeRecords(Records& records) {
    return std::move(dynamic_cast<RecordsOf<Record>&>(records).items);
}

}  // namespace yonder
