; ModuleID = 'testdata/cases/gaps/zlib_stream.c'
source_filename = "testdata/cases/gaps/zlib_stream.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.z_stream_s = type { ptr, i32, i64, ptr, i32, i64, ptr, ptr, ptr, ptr, ptr, i32, i64, i64 }

@pool = dso_local global i32 0, align 4, !dbg !0
@in = dso_local global [8 x i8] zeroinitializer, align 1, !dbg !13
@out = dso_local global [64 x i8] zeroinitializer, align 16, !dbg !19
@__const.main.z = private unnamed_addr constant %struct.z_stream_s { ptr @in, i32 8, i64 0, ptr @out, i32 64, i64 0, ptr null, ptr null, ptr @take, ptr @give, ptr @pool, i32 0, i64 0, i64 0 }, align 8
@.str = private unnamed_addr constant [7 x i8] c"1.2.13\00", align 1, !dbg !7

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @take(ptr noundef %0, i32 noundef %1, i32 noundef %2) #0 !dbg !32 {
  %4 = alloca ptr, align 8
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !38, !DIExpression(), !39)
  store i32 %1, ptr %5, align 4
    #dbg_declare(ptr %5, !40, !DIExpression(), !41)
  store i32 %2, ptr %6, align 4
    #dbg_declare(ptr %6, !42, !DIExpression(), !43)
  %7 = load ptr, ptr %4, align 8, !dbg !44
  call void @MAYALIAS(ptr noundef %7, ptr noundef @pool) #5, !dbg !45
  %8 = load ptr, ptr %4, align 8, !dbg !46
  call void @NOALIAS(ptr noundef %8, ptr noundef @in) #5, !dbg !47
  %9 = load i32, ptr %5, align 4, !dbg !48
  %10 = zext i32 %9 to i64, !dbg !48
  %11 = load i32, ptr %6, align 4, !dbg !49
  %12 = zext i32 %11 to i64, !dbg !49
  %13 = call noalias ptr @calloc(i64 noundef %10, i64 noundef %12) #6, !dbg !50
  ret ptr %13, !dbg !51
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @give(ptr noundef %0, ptr noundef %1) #0 !dbg !52 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !55, !DIExpression(), !56)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !57, !DIExpression(), !58)
  %5 = load ptr, ptr %3, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %5, ptr noundef @pool) #5, !dbg !60
  %6 = load ptr, ptr %4, align 8, !dbg !61
  call void @free(ptr noundef %6) #7, !dbg !62
  ret void, !dbg !63
}

; Function Attrs: nounwind
declare void @free(ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !64 {
  %1 = alloca %struct.z_stream_s, align 8
    #dbg_declare(ptr %1, !66, !DIExpression(), !104)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %1, ptr align 8 @__const.main.z, i64 112, i1 false), !dbg !104
  %2 = call i32 @deflateInit_(ptr noundef %1, i32 noundef 1, ptr noundef @.str, i32 noundef 112), !dbg !105
  %3 = call i32 @deflate(ptr noundef %1, i32 noundef 4), !dbg !106
  %4 = getelementptr inbounds %struct.z_stream_s, ptr %1, i32 0, i32 0, !dbg !107
  %5 = load ptr, ptr %4, align 8, !dbg !107
  call void @MAYALIAS(ptr noundef %5, ptr noundef getelementptr inbounds (i8, ptr @in, i64 8)) #5, !dbg !108
  %6 = getelementptr inbounds %struct.z_stream_s, ptr %1, i32 0, i32 3, !dbg !109
  %7 = load ptr, ptr %6, align 8, !dbg !109
  call void @NOALIAS(ptr noundef %7, ptr noundef getelementptr inbounds (i8, ptr @in, i64 8)) #5, !dbg !110
  %8 = call i32 @deflateEnd(ptr noundef %1), !dbg !111
  ret i32 0, !dbg !112
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #4

declare i32 @deflateInit_(ptr noundef, i32 noundef, ptr noundef, i32 noundef) #1

declare i32 @deflate(ptr noundef, i32 noundef) #1

declare i32 @deflateEnd(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #5 = { nomerge }
attributes #6 = { nounwind allocsize(0,1) }
attributes #7 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 5, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !6, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/zlib_stream.c", directory: ".", checksumkind: CSK_MD5, checksum: "1519f7d362508bc8ac17b19033552c10")
!4 = !{!5}
!5 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!6 = !{!7, !0, !13, !19}
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !3, line: 11, type: !9, isLocal: true, isDefinition: true)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 56, elements: !11)
!10 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!11 = !{!12}
!12 = !DISubrange(count: 7)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "in", scope: !2, file: !3, line: 6, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 64, elements: !17)
!16 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!17 = !{!18}
!18 = !DISubrange(count: 8)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "out", scope: !2, file: !3, line: 6, type: !21, isLocal: false, isDefinition: true)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 512, elements: !22)
!22 = !{!23}
!23 = !DISubrange(count: 64)
!24 = !{i32 7, !"Dwarf Version", i32 5}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 8, !"PIC Level", i32 2}
!28 = !{i32 7, !"PIE Level", i32 2}
!29 = !{i32 7, !"uwtable", i32 2}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!32 = distinct !DISubprogram(name: "take", scope: !3, file: !3, line: 7, type: !33, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!33 = !DISubroutineType(types: !34)
!34 = !{!35, !35, !36, !36}
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!36 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!37 = !{}
!38 = !DILocalVariable(name: "opaque", arg: 1, scope: !32, file: !3, line: 7, type: !35)
!39 = !DILocation(line: 7, column: 18, scope: !32)
!40 = !DILocalVariable(name: "n", arg: 2, scope: !32, file: !3, line: 7, type: !36)
!41 = !DILocation(line: 7, column: 35, scope: !32)
!42 = !DILocalVariable(name: "size", arg: 3, scope: !32, file: !3, line: 7, type: !36)
!43 = !DILocation(line: 7, column: 47, scope: !32)
!44 = !DILocation(line: 7, column: 64, scope: !32)
!45 = !DILocation(line: 7, column: 55, scope: !32)
!46 = !DILocation(line: 7, column: 88, scope: !32)
!47 = !DILocation(line: 7, column: 80, scope: !32)
!48 = !DILocation(line: 7, column: 115, scope: !32)
!49 = !DILocation(line: 7, column: 118, scope: !32)
!50 = !DILocation(line: 7, column: 108, scope: !32)
!51 = !DILocation(line: 7, column: 101, scope: !32)
!52 = distinct !DISubprogram(name: "give", scope: !3, file: !3, line: 8, type: !53, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!53 = !DISubroutineType(types: !54)
!54 = !{null, !35, !35}
!55 = !DILocalVariable(name: "opaque", arg: 1, scope: !52, file: !3, line: 8, type: !35)
!56 = !DILocation(line: 8, column: 17, scope: !52)
!57 = !DILocalVariable(name: "block", arg: 2, scope: !52, file: !3, line: 8, type: !35)
!58 = !DILocation(line: 8, column: 31, scope: !52)
!59 = !DILocation(line: 8, column: 49, scope: !52)
!60 = !DILocation(line: 8, column: 40, scope: !52)
!61 = !DILocation(line: 8, column: 70, scope: !52)
!62 = !DILocation(line: 8, column: 65, scope: !52)
!63 = !DILocation(line: 8, column: 78, scope: !52)
!64 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !65, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!65 = !DISubroutineType(types: !4)
!66 = !DILocalVariable(name: "z", scope: !64, file: !3, line: 10, type: !67)
!67 = !DIDerivedType(tag: DW_TAG_typedef, name: "z_stream", file: !68, line: 106, baseType: !69)
!68 = !DIFile(filename: "/usr/include/zlib.h", directory: "", checksumkind: CSK_MD5, checksum: "4ec29824b6f28d25b2b9eb17cda0cf56")
!69 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "z_stream_s", file: !68, line: 86, size: 896, elements: !70)
!70 = !{!71, !76, !78, !81, !82, !83, !84, !86, !89, !95, !100, !101, !102, !103}
!71 = !DIDerivedType(tag: DW_TAG_member, name: "next_in", scope: !69, file: !68, line: 87, baseType: !72, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !73, size: 64)
!73 = !DIDerivedType(tag: DW_TAG_typedef, name: "Bytef", file: !74, line: 406, baseType: !75)
!74 = !DIFile(filename: "/usr/include/zconf.h", directory: "", checksumkind: CSK_MD5, checksum: "a2334c871c43318e0280cedc53a29cf4")
!75 = !DIDerivedType(tag: DW_TAG_typedef, name: "Byte", file: !74, line: 397, baseType: !16)
!76 = !DIDerivedType(tag: DW_TAG_member, name: "avail_in", scope: !69, file: !68, line: 88, baseType: !77, size: 32, offset: 64)
!77 = !DIDerivedType(tag: DW_TAG_typedef, name: "uInt", file: !74, line: 399, baseType: !36)
!78 = !DIDerivedType(tag: DW_TAG_member, name: "total_in", scope: !69, file: !68, line: 89, baseType: !79, size: 64, offset: 128)
!79 = !DIDerivedType(tag: DW_TAG_typedef, name: "uLong", file: !74, line: 400, baseType: !80)
!80 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "next_out", scope: !69, file: !68, line: 91, baseType: !72, size: 64, offset: 192)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "avail_out", scope: !69, file: !68, line: 92, baseType: !77, size: 32, offset: 256)
!83 = !DIDerivedType(tag: DW_TAG_member, name: "total_out", scope: !69, file: !68, line: 93, baseType: !79, size: 64, offset: 320)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "msg", scope: !69, file: !68, line: 95, baseType: !85, size: 64, offset: 384)
!85 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "state", scope: !69, file: !68, line: 96, baseType: !87, size: 64, offset: 448)
!87 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !88, size: 64)
!88 = !DICompositeType(tag: DW_TAG_structure_type, name: "internal_state", file: !68, line: 84, flags: DIFlagFwdDecl)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "zalloc", scope: !69, file: !68, line: 98, baseType: !90, size: 64, offset: 512)
!90 = !DIDerivedType(tag: DW_TAG_typedef, name: "alloc_func", file: !68, line: 81, baseType: !91)
!91 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !92, size: 64)
!92 = !DISubroutineType(types: !93)
!93 = !{!94, !94, !77, !77}
!94 = !DIDerivedType(tag: DW_TAG_typedef, name: "voidpf", file: !74, line: 415, baseType: !35)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "zfree", scope: !69, file: !68, line: 99, baseType: !96, size: 64, offset: 576)
!96 = !DIDerivedType(tag: DW_TAG_typedef, name: "free_func", file: !68, line: 82, baseType: !97)
!97 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !98, size: 64)
!98 = !DISubroutineType(types: !99)
!99 = !{null, !94, !94}
!100 = !DIDerivedType(tag: DW_TAG_member, name: "opaque", scope: !69, file: !68, line: 100, baseType: !94, size: 64, offset: 640)
!101 = !DIDerivedType(tag: DW_TAG_member, name: "data_type", scope: !69, file: !68, line: 102, baseType: !5, size: 32, offset: 704)
!102 = !DIDerivedType(tag: DW_TAG_member, name: "adler", scope: !69, file: !68, line: 104, baseType: !79, size: 64, offset: 768)
!103 = !DIDerivedType(tag: DW_TAG_member, name: "reserved", scope: !69, file: !68, line: 105, baseType: !79, size: 64, offset: 832)
!104 = !DILocation(line: 10, column: 12, scope: !64)
!105 = !DILocation(line: 11, column: 3, scope: !64)
!106 = !DILocation(line: 12, column: 3, scope: !64)
!107 = !DILocation(line: 13, column: 14, scope: !64)
!108 = !DILocation(line: 13, column: 3, scope: !64)
!109 = !DILocation(line: 14, column: 13, scope: !64)
!110 = !DILocation(line: 14, column: 3, scope: !64)
!111 = !DILocation(line: 15, column: 3, scope: !64)
!112 = !DILocation(line: 16, column: 1, scope: !64)
