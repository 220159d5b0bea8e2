; ModuleID = 'testdata/cases/gaps/pipe_stream.c'
source_filename = "testdata/cases/gaps/pipe_stream.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.message = type { i64, ptr }

@data = dso_local global i32 0, align 4, !dbg !0
@__const.main.out = private unnamed_addr constant %struct.message { i64 1, ptr @data }, align 8
@.str = private unnamed_addr constant [2 x i8] c"w\00", align 1, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @read_all(i32 noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !20 {
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  %7 = alloca ptr, align 8
  %8 = alloca i64, align 8
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !28, !DIExpression(), !29)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !30, !DIExpression(), !31)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !32, !DIExpression(), !33)
    #dbg_declare(ptr %7, !34, !DIExpression(), !37)
  %9 = load ptr, ptr %5, align 8, !dbg !38
  store ptr %9, ptr %7, align 8, !dbg !37
  br label %10, !dbg !39

10:                                               ; preds = %13, %3
  %11 = load i64, ptr %6, align 8, !dbg !40
  %12 = icmp ugt i64 %11, 0, !dbg !42
  br i1 %12, label %13, label %24, !dbg !43

13:                                               ; preds = %10
    #dbg_declare(ptr %8, !44, !DIExpression(), !51)
  %14 = load i32, ptr %4, align 4, !dbg !52
  %15 = load ptr, ptr %7, align 8, !dbg !53
  %16 = load i64, ptr %6, align 8, !dbg !54
  %17 = call i64 @read(i32 noundef %14, ptr noundef %15, i64 noundef %16), !dbg !55
  store i64 %17, ptr %8, align 8, !dbg !51
  %18 = load i64, ptr %8, align 8, !dbg !56
  %19 = load ptr, ptr %7, align 8, !dbg !57
  %20 = getelementptr inbounds i8, ptr %19, i64 %18, !dbg !57
  store ptr %20, ptr %7, align 8, !dbg !57
  %21 = load i64, ptr %8, align 8, !dbg !58
  %22 = load i64, ptr %6, align 8, !dbg !59
  %23 = sub i64 %22, %21, !dbg !59
  store i64 %23, ptr %6, align 8, !dbg !59
  br label %10, !dbg !60, !llvm.loop !61

24:                                               ; preds = %10
  ret void, !dbg !64
}

declare i64 @read(i32 noundef, ptr noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !65 {
  %1 = alloca [2 x i32], align 4
  %2 = alloca %struct.message, align 8
  %3 = alloca %struct.message, align 8
  %4 = alloca ptr, align 8
    #dbg_declare(ptr %1, !68, !DIExpression(), !70)
    #dbg_declare(ptr %2, !71, !DIExpression(), !77)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %2, ptr align 8 @__const.main.out, i64 16, i1 false), !dbg !77
    #dbg_declare(ptr %3, !78, !DIExpression(), !79)
  %5 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !80
  %6 = call i32 @pipe(ptr noundef %5) #4, !dbg !81
    #dbg_declare(ptr %4, !82, !DIExpression(), !137)
  %7 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 1, !dbg !138
  %8 = load i32, ptr %7, align 4, !dbg !138
  %9 = call noalias ptr @fdopen(i32 noundef %8, ptr noundef @.str) #4, !dbg !139
  store ptr %9, ptr %4, align 8, !dbg !137
  %10 = load ptr, ptr %4, align 8, !dbg !140
  %11 = call i64 @fwrite(ptr noundef %2, i64 noundef 16, i64 noundef 1, ptr noundef %10), !dbg !141
  %12 = load ptr, ptr %4, align 8, !dbg !142
  %13 = call i32 @fflush(ptr noundef %12), !dbg !143
  %14 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !144
  %15 = load i32, ptr %14, align 4, !dbg !144
  call void @read_all(i32 noundef %15, ptr noundef %3, i64 noundef 16), !dbg !145
  %16 = getelementptr inbounds %struct.message, ptr %3, i32 0, i32 1, !dbg !146
  %17 = load ptr, ptr %16, align 8, !dbg !146
  call void @MAYALIAS(ptr noundef %17, ptr noundef @data) #5, !dbg !147
  ret i32 0, !dbg !148
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: nounwind
declare i32 @pipe(ptr noundef) #3

; Function Attrs: nounwind
declare noalias ptr @fdopen(i32 noundef, ptr noundef) #3

declare i64 @fwrite(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

declare i32 @fflush(ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "data", scope: !2, file: !3, line: 6, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/pipe_stream.c", directory: ".", checksumkind: CSK_MD5, checksum: "86b5b6d9ec396e00a2d82e31956cf782")
!4 = !{!5, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 17, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 16, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 2)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "read_all", scope: !3, file: !3, line: 7, type: !21, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!21 = !DISubroutineType(types: !22)
!22 = !{null, !11, !23, !24}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !25, line: 18, baseType: !26)
!25 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!26 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!27 = !{}
!28 = !DILocalVariable(name: "fd", arg: 1, scope: !20, file: !3, line: 7, type: !11)
!29 = !DILocation(line: 7, column: 24, scope: !20)
!30 = !DILocalVariable(name: "to", arg: 2, scope: !20, file: !3, line: 7, type: !23)
!31 = !DILocation(line: 7, column: 34, scope: !20)
!32 = !DILocalVariable(name: "n", arg: 3, scope: !20, file: !3, line: 7, type: !24)
!33 = !DILocation(line: 7, column: 45, scope: !20)
!34 = !DILocalVariable(name: "at", scope: !35, file: !3, line: 8, type: !36)
!35 = distinct !DILexicalBlock(scope: !20, file: !3, line: 8, column: 3)
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!37 = !DILocation(line: 8, column: 14, scope: !35)
!38 = !DILocation(line: 8, column: 19, scope: !35)
!39 = !DILocation(line: 8, column: 8, scope: !35)
!40 = !DILocation(line: 8, column: 23, scope: !41)
!41 = distinct !DILexicalBlock(scope: !35, file: !3, line: 8, column: 3)
!42 = !DILocation(line: 8, column: 25, scope: !41)
!43 = !DILocation(line: 8, column: 3, scope: !35)
!44 = !DILocalVariable(name: "got", scope: !45, file: !3, line: 9, type: !46)
!45 = distinct !DILexicalBlock(scope: !41, file: !3, line: 8, column: 31)
!46 = !DIDerivedType(tag: DW_TAG_typedef, name: "ssize_t", file: !47, line: 108, baseType: !48)
!47 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/sys/types.h", directory: "", checksumkind: CSK_MD5, checksum: "e62424071ad3f1b4d088c139fd9ccfd1")
!48 = !DIDerivedType(tag: DW_TAG_typedef, name: "__ssize_t", file: !49, line: 194, baseType: !50)
!49 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!50 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!51 = !DILocation(line: 9, column: 13, scope: !45)
!52 = !DILocation(line: 9, column: 24, scope: !45)
!53 = !DILocation(line: 9, column: 28, scope: !45)
!54 = !DILocation(line: 9, column: 32, scope: !45)
!55 = !DILocation(line: 9, column: 19, scope: !45)
!56 = !DILocation(line: 10, column: 11, scope: !45)
!57 = !DILocation(line: 10, column: 8, scope: !45)
!58 = !DILocation(line: 10, column: 21, scope: !45)
!59 = !DILocation(line: 10, column: 18, scope: !45)
!60 = !DILocation(line: 8, column: 3, scope: !41)
!61 = distinct !{!61, !43, !62, !63}
!62 = !DILocation(line: 11, column: 3, scope: !35)
!63 = !{!"llvm.loop.mustprogress"}
!64 = !DILocation(line: 12, column: 1, scope: !20)
!65 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !66, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !27)
!66 = !DISubroutineType(types: !67)
!67 = !{!11}
!68 = !DILocalVariable(name: "fds", scope: !65, file: !3, line: 14, type: !69)
!69 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 64, elements: !9)
!70 = !DILocation(line: 14, column: 7, scope: !65)
!71 = !DILocalVariable(name: "out", scope: !65, file: !3, line: 15, type: !72)
!72 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "message", file: !3, line: 5, size: 128, elements: !73)
!73 = !{!74, !75}
!74 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !72, file: !3, line: 5, baseType: !50, size: 64)
!75 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !72, file: !3, line: 5, baseType: !76, size: 64, offset: 64)
!76 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!77 = !DILocation(line: 15, column: 18, scope: !65)
!78 = !DILocalVariable(name: "in", scope: !65, file: !3, line: 15, type: !72)
!79 = !DILocation(line: 15, column: 36, scope: !65)
!80 = !DILocation(line: 16, column: 8, scope: !65)
!81 = !DILocation(line: 16, column: 3, scope: !65)
!82 = !DILocalVariable(name: "f", scope: !65, file: !3, line: 17, type: !83)
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !84, size: 64)
!84 = !DIDerivedType(tag: DW_TAG_typedef, name: "FILE", file: !85, line: 7, baseType: !86)
!85 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "571f9fb6223c42439075fdde11a0de5d")
!86 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_FILE", file: !87, line: 49, size: 1728, elements: !88)
!87 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "1bad07471b7974df4ecc1d1c2ca207e6")
!88 = !{!89, !90, !91, !92, !93, !94, !95, !96, !97, !98, !99, !100, !101, !104, !106, !107, !108, !110, !112, !114, !118, !121, !123, !126, !129, !130, !131, !132, !133}
!89 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !86, file: !87, line: 51, baseType: !11, size: 32)
!90 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_ptr", scope: !86, file: !87, line: 54, baseType: !36, size: 64, offset: 64)
!91 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_end", scope: !86, file: !87, line: 55, baseType: !36, size: 64, offset: 128)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_base", scope: !86, file: !87, line: 56, baseType: !36, size: 64, offset: 192)
!93 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_base", scope: !86, file: !87, line: 57, baseType: !36, size: 64, offset: 256)
!94 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_ptr", scope: !86, file: !87, line: 58, baseType: !36, size: 64, offset: 320)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_end", scope: !86, file: !87, line: 59, baseType: !36, size: 64, offset: 384)
!96 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_base", scope: !86, file: !87, line: 60, baseType: !36, size: 64, offset: 448)
!97 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_end", scope: !86, file: !87, line: 61, baseType: !36, size: 64, offset: 512)
!98 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_base", scope: !86, file: !87, line: 64, baseType: !36, size: 64, offset: 576)
!99 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_backup_base", scope: !86, file: !87, line: 65, baseType: !36, size: 64, offset: 640)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_end", scope: !86, file: !87, line: 66, baseType: !36, size: 64, offset: 704)
!101 = !DIDerivedType(tag: DW_TAG_member, name: "_markers", scope: !86, file: !87, line: 68, baseType: !102, size: 64, offset: 768)
!102 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !103, size: 64)
!103 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_marker", file: !87, line: 36, flags: DIFlagFwdDecl)
!104 = !DIDerivedType(tag: DW_TAG_member, name: "_chain", scope: !86, file: !87, line: 70, baseType: !105, size: 64, offset: 832)
!105 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !86, size: 64)
!106 = !DIDerivedType(tag: DW_TAG_member, name: "_fileno", scope: !86, file: !87, line: 72, baseType: !11, size: 32, offset: 896)
!107 = !DIDerivedType(tag: DW_TAG_member, name: "_flags2", scope: !86, file: !87, line: 73, baseType: !11, size: 32, offset: 928)
!108 = !DIDerivedType(tag: DW_TAG_member, name: "_old_offset", scope: !86, file: !87, line: 74, baseType: !109, size: 64, offset: 960)
!109 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !49, line: 152, baseType: !50)
!110 = !DIDerivedType(tag: DW_TAG_member, name: "_cur_column", scope: !86, file: !87, line: 77, baseType: !111, size: 16, offset: 1024)
!111 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!112 = !DIDerivedType(tag: DW_TAG_member, name: "_vtable_offset", scope: !86, file: !87, line: 78, baseType: !113, size: 8, offset: 1040)
!113 = !DIBasicType(name: "signed char", size: 8, encoding: DW_ATE_signed_char)
!114 = !DIDerivedType(tag: DW_TAG_member, name: "_shortbuf", scope: !86, file: !87, line: 79, baseType: !115, size: 8, offset: 1048)
!115 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 8, elements: !116)
!116 = !{!117}
!117 = !DISubrange(count: 1)
!118 = !DIDerivedType(tag: DW_TAG_member, name: "_lock", scope: !86, file: !87, line: 81, baseType: !119, size: 64, offset: 1088)
!119 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !120, size: 64)
!120 = !DIDerivedType(tag: DW_TAG_typedef, name: "_IO_lock_t", file: !87, line: 43, baseType: null)
!121 = !DIDerivedType(tag: DW_TAG_member, name: "_offset", scope: !86, file: !87, line: 89, baseType: !122, size: 64, offset: 1152)
!122 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off64_t", file: !49, line: 153, baseType: !50)
!123 = !DIDerivedType(tag: DW_TAG_member, name: "_codecvt", scope: !86, file: !87, line: 91, baseType: !124, size: 64, offset: 1216)
!124 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !125, size: 64)
!125 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_codecvt", file: !87, line: 37, flags: DIFlagFwdDecl)
!126 = !DIDerivedType(tag: DW_TAG_member, name: "_wide_data", scope: !86, file: !87, line: 92, baseType: !127, size: 64, offset: 1280)
!127 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !128, size: 64)
!128 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_wide_data", file: !87, line: 38, flags: DIFlagFwdDecl)
!129 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_list", scope: !86, file: !87, line: 93, baseType: !105, size: 64, offset: 1344)
!130 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_buf", scope: !86, file: !87, line: 94, baseType: !23, size: 64, offset: 1408)
!131 = !DIDerivedType(tag: DW_TAG_member, name: "__pad5", scope: !86, file: !87, line: 95, baseType: !24, size: 64, offset: 1472)
!132 = !DIDerivedType(tag: DW_TAG_member, name: "_mode", scope: !86, file: !87, line: 96, baseType: !11, size: 32, offset: 1536)
!133 = !DIDerivedType(tag: DW_TAG_member, name: "_unused2", scope: !86, file: !87, line: 98, baseType: !134, size: 160, offset: 1568)
!134 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 160, elements: !135)
!135 = !{!136}
!136 = !DISubrange(count: 20)
!137 = !DILocation(line: 17, column: 9, scope: !65)
!138 = !DILocation(line: 17, column: 20, scope: !65)
!139 = !DILocation(line: 17, column: 13, scope: !65)
!140 = !DILocation(line: 18, column: 31, scope: !65)
!141 = !DILocation(line: 18, column: 3, scope: !65)
!142 = !DILocation(line: 19, column: 10, scope: !65)
!143 = !DILocation(line: 19, column: 3, scope: !65)
!144 = !DILocation(line: 20, column: 12, scope: !65)
!145 = !DILocation(line: 20, column: 3, scope: !65)
!146 = !DILocation(line: 21, column: 15, scope: !65)
!147 = !DILocation(line: 21, column: 3, scope: !65)
!148 = !DILocation(line: 22, column: 1, scope: !65)
