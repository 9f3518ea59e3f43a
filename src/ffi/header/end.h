/* Fails to compile under -fshort-enums, which would change the ABI. */
typedef char tu_internal_enums_are_32_bits[sizeof(tu_unit) == 4 ? 1 : -1];

#undef TU_CAST
#undef TU_ENUM_BASE
#undef TU_ENUM_WIDTH
#undef TU_ON_A_SYSTEM
#undef TU_SEES_C_LIBRARY

#ifdef __cplusplus
}
#endif

#endif /* TIMEUNIT_H */
