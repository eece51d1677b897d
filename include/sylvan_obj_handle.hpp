/* What the C++ classes have in common. Include sylvan_obj.hpp rather than this. */

#ifndef SYLVAN_OBJ_HANDLE_HPP
#define SYLVAN_OBJ_HANDLE_HPP

#include <stdexcept>
#include <vector>

#include "sylvan.h"

#if defined(__cpp_exceptions) && !defined(SYLVAN_NO_ADDITIONS)
namespace sylvan {

/** What a method throws when it fails, in a thread that has called `sylvan_return_errors(1)`. */
class sylvan_exception : public std::runtime_error {
public:
    sylvan_exception(int code, const char *message) : std::runtime_error(message), cause(code) {}
    /** One of the `SYLVAN_ERROR_` codes. */
    int code() const { return cause; }

private:
    int cause;
};

} // namespace sylvan
#endif

/* Not nested in `sylvan`, where a client that uses that namespace would see it. */
namespace sylvan_rs {

#ifndef SYLVAN_GLOBAL_API
using namespace ::sylvan;
#endif

#ifdef SYLVAN_NO_ADDITIONS
extern "C" void sylvan_gc_hold(void);
extern "C" void sylvan_gc_release(void);
#endif

/** A diagram that is protected for as long as this object lives. */
class Handle {
protected:
    explicit Handle(MTBDD dd) : dd(checked_handle(dd)) { mtbdd_protect(&this->dd); }
    Handle(const Handle &other) : Handle(other.dd) {}
    ~Handle() { mtbdd_unprotect(&dd); }

    Handle &operator=(const Handle &other)
    {
        assign(other.dd);
        return *this;
    }

    /* A collection in another thread could otherwise read this before the move, and the source after. */
    void assign(MTBDD value)
    {
        checked_handle(value);
        sylvan_gc_hold();
        dd = value;
        sylvan_gc_release();
    }

    /** If `result` is what a failed call gives, takes the thread's error, if it has one, and throws it. */
    template <class Result> static Result checked(Result result)
    {
#if defined(__cpp_exceptions) && !defined(SYLVAN_NO_ADDITIONS)
        if (result > Result(0)) return result;
        if (int code = sylvan_take_error()) throw ::sylvan::sylvan_exception(code, sylvan_error_message());
#endif
        return result;
    }
    static MTBDD checked_handle(MTBDD handle) { return handle == mtbdd_invalid ? (checked(0), handle) : handle; }

    static MTBDD raw(const Handle &handle) { return handle.dd; }

    /** Ends the program, as the library does on bad input, if a vector is too short. */
    static void require(size_t given, size_t needed, const char *method)
    {
        if (given >= needed) return;
        fprintf(stderr, "sylvan: %s was given %zu elements where it needs %zu\n", method, given, needed);
        exit(1);
    }

    MTBDD dd;
};

/** A map from variables to diagrams of class `Value`, for `Compose`. */
template <class Self, class Value> class Map : public Handle {
public:
    Map() : Handle(mtbdd_false) {}
    Map(uint32_t key, const Value &value) : Map() { put(key, value); }

    /** Binds `key` to `value`, in place of any earlier value. */
    void put(uint32_t key, const Value &value) { assign(mtbdd_map_add(dd, key, raw(value))); }
    void removeKey(uint32_t key) { assign(mtbdd_map_remove(dd, key)); }
    size_t size() const { return mtbdd_map_count(dd); }
    bool isEmpty() const { return dd == mtbdd_false; }

    /** Adds the entries of `map`, which holds a map of the C API. */
    Self &operator+=(const Value &map) { return become(mtbdd_map_update(dd, raw(map))); }
    /** Removes the keys that are in `variables`, which holds a set of variables. */
    Self &operator-=(const Value &variables) { return become(mtbdd_map_removeall(dd, raw(variables))); }
    Self operator+(const Value &map) const { return Self(static_cast<const Self &>(*this)) += map; }
    Self operator-(const Value &variables) const { return Self(static_cast<const Self &>(*this)) -= variables; }

protected:
    /** The map from each of `from` to the variable at the same place in `to`. */
    static Self renaming(const std::vector<uint32_t> &from, const std::vector<uint32_t> &to)
    {
        require(to.size(), from.size(), "Permute");
        Self map;
        for (size_t i = from.size(); i-- > 0;) map.put(from[i], mtbdd_ithvar(to[i]));
        return map;
    }

    friend Value;

private:
    Self &become(MTBDDMAP map)
    {
        assign(map);
        return static_cast<Self &>(*this);
    }
};

} // namespace sylvan_rs

#endif
