; ModuleID = 'testdata/cases/gaps/kept_buffers.c'
source_filename = "testdata/cases/gaps/kept_buffers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [2 x i8] c"x\00", align 1, !dbg !0
@stderr = external global ptr, align 8
@memory = dso_local global [32 x i8] zeroinitializer, align 16, !dbg !7
@.str.1 = private unnamed_addr constant [2 x i8] c"w\00", align 1, !dbg !11
@text = dso_local global ptr null, align 8, !dbg !18
@size = dso_local global i64 0, align 8, !dbg !28
@buffer = dso_local global [8192 x i8] zeroinitializer, align 16, !dbg !13
@state = dso_local global [64 x i8] zeroinitializer, align 16, !dbg !21
@other_state = dso_local global [64 x i8] zeroinitializer, align 16, !dbg !26

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @emit(ptr noundef %0) #0 !dbg !44 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !106, !DIExpression(), !107)
  %3 = load ptr, ptr %2, align 8, !dbg !108
  %4 = call i32 @fputs(ptr noundef @.str, ptr noundef %3), !dbg !109
  %5 = load ptr, ptr %2, align 8, !dbg !110
  %6 = call i32 @fflush(ptr noundef %5), !dbg !111
  ret void, !dbg !112
}

declare i32 @fputs(ptr noundef, ptr noundef) #1

declare i32 @fflush(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @warning() #0 !dbg !113 {
  %1 = load ptr, ptr @stderr, align 8, !dbg !116
  %2 = call i32 @fputs(ptr noundef @.str, ptr noundef %1), !dbg !117
  ret void, !dbg !118
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @roll() #0 !dbg !119 {
  %1 = call i64 @random() #5, !dbg !122
  ret i64 %1, !dbg !123
}

; Function Attrs: nounwind
declare i64 @random() #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @measure(ptr noundef %0) #0 !dbg !124 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !129, !DIExpression(), !130)
  %3 = load ptr, ptr %2, align 8, !dbg !131
  %4 = call i64 @strlen(ptr noundef %3) #6, !dbg !132
  ret i64 %4, !dbg !133
}

; Function Attrs: nounwind willreturn memory(read)
declare i64 @strlen(ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !134 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !137, !DIExpression(), !138)
  %5 = call noalias ptr @fmemopen(ptr noundef @memory, i64 noundef 32, ptr noundef @.str.1) #5, !dbg !139
  store ptr %5, ptr %2, align 8, !dbg !138
    #dbg_declare(ptr %3, !140, !DIExpression(), !141)
  %6 = call noalias ptr @tmpfile(), !dbg !142
  store ptr %6, ptr %3, align 8, !dbg !141
    #dbg_declare(ptr %4, !143, !DIExpression(), !144)
  %7 = call noalias ptr @open_memstream(ptr noundef @text, ptr noundef @size) #5, !dbg !145
  store ptr %7, ptr %4, align 8, !dbg !144
  %8 = load ptr, ptr %3, align 8, !dbg !146
  %9 = call i32 @setvbuf(ptr noundef %8, ptr noundef @buffer, i32 noundef 0, i64 noundef 8192) #5, !dbg !147
  %10 = call ptr @initstate(i32 noundef 1, ptr noundef @state, i64 noundef 64) #5, !dbg !148
  %11 = load ptr, ptr %2, align 8, !dbg !149
  call void @emit(ptr noundef %11), !dbg !150
  %12 = load ptr, ptr %3, align 8, !dbg !151
  call void @emit(ptr noundef %12), !dbg !152
  %13 = load ptr, ptr %4, align 8, !dbg !153
  call void @emit(ptr noundef %13), !dbg !154
  call void @warning(), !dbg !155
  %14 = call i64 @roll(), !dbg !156
  %15 = call ptr @initstate(i32 noundef 1, ptr noundef @other_state, i64 noundef 64) #5, !dbg !157
  call void @MAYALIAS(ptr noundef %15, ptr noundef @state) #7, !dbg !158
  %16 = call ptr @__errno_location() #8, !dbg !159
  %17 = load i32, ptr %16, align 4, !dbg !159
  %18 = sext i32 %17 to i64, !dbg !159
  %19 = load ptr, ptr @text, align 8, !dbg !160
  %20 = call i64 @measure(ptr noundef %19), !dbg !161
  %21 = add i64 %18, %20, !dbg !162
  %22 = trunc i64 %21 to i32, !dbg !159
  ret i32 %22, !dbg !163
}

; Function Attrs: nounwind
declare noalias ptr @fmemopen(ptr noundef, i64 noundef, ptr noundef) #2

declare noalias ptr @tmpfile() #1

; Function Attrs: nounwind
declare noalias ptr @open_memstream(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind
declare i32 @setvbuf(ptr noundef, ptr noundef, i32 noundef, i64 noundef) #2

; Function Attrs: nounwind
declare ptr @initstate(i32 noundef, ptr noundef, i64 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind willreturn memory(none)
declare ptr @__errno_location() #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind willreturn memory(none) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind }
attributes #6 = { nounwind willreturn memory(read) }
attributes #7 = { nomerge }
attributes #8 = { nounwind willreturn memory(none) }

!llvm.dbg.cu = !{!9}
!llvm.module.flags = !{!36, !37, !38, !39, !40, !41, !42}
!llvm.ident = !{!43}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 7, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/gaps/kept_buffers.c", directory: ".", checksumkind: CSK_MD5, checksum: "9310836a8a09b9d13250ddc7c836d514")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 16, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 2)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "memory", scope: !9, file: !2, line: 5, type: !33, isLocal: false, isDefinition: true)
!9 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !10, splitDebugInlining: false, nameTableKind: None)
!10 = !{!0, !11, !7, !13, !18, !21, !26, !28}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !2, line: 12, type: !3, isLocal: true, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "buffer", scope: !9, file: !2, line: 5, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 65536, elements: !16)
!16 = !{!17}
!17 = !DISubrange(count: 8192)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "text", scope: !9, file: !2, line: 5, type: !20, isLocal: false, isDefinition: true)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !4, size: 64)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "state", scope: !9, file: !2, line: 5, type: !23, isLocal: false, isDefinition: true)
!23 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 512, elements: !24)
!24 = !{!25}
!25 = !DISubrange(count: 64)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "other_state", scope: !9, file: !2, line: 5, type: !23, isLocal: false, isDefinition: true)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "size", scope: !9, file: !2, line: 6, type: !30, isLocal: false, isDefinition: true)
!30 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !31, line: 18, baseType: !32)
!31 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!32 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!33 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 256, elements: !34)
!34 = !{!35}
!35 = !DISubrange(count: 32)
!36 = !{i32 7, !"Dwarf Version", i32 5}
!37 = !{i32 2, !"Debug Info Version", i32 3}
!38 = !{i32 1, !"wchar_size", i32 4}
!39 = !{i32 8, !"PIC Level", i32 2}
!40 = !{i32 7, !"PIE Level", i32 2}
!41 = !{i32 7, !"uwtable", i32 2}
!42 = !{i32 7, !"frame-pointer", i32 2}
!43 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!44 = distinct !DISubprogram(name: "emit", scope: !2, file: !2, line: 7, type: !45, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !105)
!45 = !DISubroutineType(types: !46)
!46 = !{null, !47}
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!48 = !DIDerivedType(tag: DW_TAG_typedef, name: "FILE", file: !49, line: 7, baseType: !50)
!49 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "571f9fb6223c42439075fdde11a0de5d")
!50 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_FILE", file: !51, line: 49, size: 1728, elements: !52)
!51 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_FILE.h", directory: "", checksumkind: CSK_MD5, checksum: "1bad07471b7974df4ecc1d1c2ca207e6")
!52 = !{!53, !55, !56, !57, !58, !59, !60, !61, !62, !63, !64, !65, !66, !69, !71, !72, !73, !77, !79, !81, !85, !88, !90, !93, !96, !97, !99, !100, !101}
!53 = !DIDerivedType(tag: DW_TAG_member, name: "_flags", scope: !50, file: !51, line: 51, baseType: !54, size: 32)
!54 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!55 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_ptr", scope: !50, file: !51, line: 54, baseType: !20, size: 64, offset: 64)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_end", scope: !50, file: !51, line: 55, baseType: !20, size: 64, offset: 128)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_read_base", scope: !50, file: !51, line: 56, baseType: !20, size: 64, offset: 192)
!58 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_base", scope: !50, file: !51, line: 57, baseType: !20, size: 64, offset: 256)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_ptr", scope: !50, file: !51, line: 58, baseType: !20, size: 64, offset: 320)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_write_end", scope: !50, file: !51, line: 59, baseType: !20, size: 64, offset: 384)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_base", scope: !50, file: !51, line: 60, baseType: !20, size: 64, offset: 448)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_buf_end", scope: !50, file: !51, line: 61, baseType: !20, size: 64, offset: 512)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_base", scope: !50, file: !51, line: 64, baseType: !20, size: 64, offset: 576)
!64 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_backup_base", scope: !50, file: !51, line: 65, baseType: !20, size: 64, offset: 640)
!65 = !DIDerivedType(tag: DW_TAG_member, name: "_IO_save_end", scope: !50, file: !51, line: 66, baseType: !20, size: 64, offset: 704)
!66 = !DIDerivedType(tag: DW_TAG_member, name: "_markers", scope: !50, file: !51, line: 68, baseType: !67, size: 64, offset: 768)
!67 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !68, size: 64)
!68 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_marker", file: !51, line: 36, flags: DIFlagFwdDecl)
!69 = !DIDerivedType(tag: DW_TAG_member, name: "_chain", scope: !50, file: !51, line: 70, baseType: !70, size: 64, offset: 832)
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !50, size: 64)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "_fileno", scope: !50, file: !51, line: 72, baseType: !54, size: 32, offset: 896)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "_flags2", scope: !50, file: !51, line: 73, baseType: !54, size: 32, offset: 928)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "_old_offset", scope: !50, file: !51, line: 74, baseType: !74, size: 64, offset: 960)
!74 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !75, line: 152, baseType: !76)
!75 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!76 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "_cur_column", scope: !50, file: !51, line: 77, baseType: !78, size: 16, offset: 1024)
!78 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!79 = !DIDerivedType(tag: DW_TAG_member, name: "_vtable_offset", scope: !50, file: !51, line: 78, baseType: !80, size: 8, offset: 1040)
!80 = !DIBasicType(name: "signed char", size: 8, encoding: DW_ATE_signed_char)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "_shortbuf", scope: !50, file: !51, line: 79, baseType: !82, size: 8, offset: 1048)
!82 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 8, elements: !83)
!83 = !{!84}
!84 = !DISubrange(count: 1)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "_lock", scope: !50, file: !51, line: 81, baseType: !86, size: 64, offset: 1088)
!86 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !87, size: 64)
!87 = !DIDerivedType(tag: DW_TAG_typedef, name: "_IO_lock_t", file: !51, line: 43, baseType: null)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "_offset", scope: !50, file: !51, line: 89, baseType: !89, size: 64, offset: 1152)
!89 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off64_t", file: !75, line: 153, baseType: !76)
!90 = !DIDerivedType(tag: DW_TAG_member, name: "_codecvt", scope: !50, file: !51, line: 91, baseType: !91, size: 64, offset: 1216)
!91 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !92, size: 64)
!92 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_codecvt", file: !51, line: 37, flags: DIFlagFwdDecl)
!93 = !DIDerivedType(tag: DW_TAG_member, name: "_wide_data", scope: !50, file: !51, line: 92, baseType: !94, size: 64, offset: 1280)
!94 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !95, size: 64)
!95 = !DICompositeType(tag: DW_TAG_structure_type, name: "_IO_wide_data", file: !51, line: 38, flags: DIFlagFwdDecl)
!96 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_list", scope: !50, file: !51, line: 93, baseType: !70, size: 64, offset: 1344)
!97 = !DIDerivedType(tag: DW_TAG_member, name: "_freeres_buf", scope: !50, file: !51, line: 94, baseType: !98, size: 64, offset: 1408)
!98 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!99 = !DIDerivedType(tag: DW_TAG_member, name: "__pad5", scope: !50, file: !51, line: 95, baseType: !30, size: 64, offset: 1472)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "_mode", scope: !50, file: !51, line: 96, baseType: !54, size: 32, offset: 1536)
!101 = !DIDerivedType(tag: DW_TAG_member, name: "_unused2", scope: !50, file: !51, line: 98, baseType: !102, size: 160, offset: 1568)
!102 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 160, elements: !103)
!103 = !{!104}
!104 = !DISubrange(count: 20)
!105 = !{}
!106 = !DILocalVariable(name: "f", arg: 1, scope: !44, file: !2, line: 7, type: !47)
!107 = !DILocation(line: 7, column: 22, scope: !44)
!108 = !DILocation(line: 7, column: 38, scope: !44)
!109 = !DILocation(line: 7, column: 27, scope: !44)
!110 = !DILocation(line: 7, column: 49, scope: !44)
!111 = !DILocation(line: 7, column: 42, scope: !44)
!112 = !DILocation(line: 7, column: 53, scope: !44)
!113 = distinct !DISubprogram(name: "warning", scope: !2, file: !2, line: 8, type: !114, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!114 = !DISubroutineType(types: !115)
!115 = !{null}
!116 = !DILocation(line: 8, column: 38, scope: !113)
!117 = !DILocation(line: 8, column: 27, scope: !113)
!118 = !DILocation(line: 8, column: 47, scope: !113)
!119 = distinct !DISubprogram(name: "roll", scope: !2, file: !2, line: 9, type: !120, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!120 = !DISubroutineType(types: !121)
!121 = !{!76}
!122 = !DILocation(line: 9, column: 31, scope: !119)
!123 = !DILocation(line: 9, column: 24, scope: !119)
!124 = distinct !DISubprogram(name: "measure", scope: !2, file: !2, line: 10, type: !125, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !105)
!125 = !DISubroutineType(types: !126)
!126 = !{!30, !127}
!127 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !128, size: 64)
!128 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!129 = !DILocalVariable(name: "s", arg: 1, scope: !124, file: !2, line: 10, type: !127)
!130 = !DILocation(line: 10, column: 33, scope: !124)
!131 = !DILocation(line: 10, column: 52, scope: !124)
!132 = !DILocation(line: 10, column: 45, scope: !124)
!133 = !DILocation(line: 10, column: 38, scope: !124)
!134 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 11, type: !135, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !105)
!135 = !DISubroutineType(types: !136)
!136 = !{!54}
!137 = !DILocalVariable(name: "a", scope: !134, file: !2, line: 12, type: !47)
!138 = !DILocation(line: 12, column: 9, scope: !134)
!139 = !DILocation(line: 12, column: 13, scope: !134)
!140 = !DILocalVariable(name: "b", scope: !134, file: !2, line: 12, type: !47)
!141 = !DILocation(line: 12, column: 52, scope: !134)
!142 = !DILocation(line: 12, column: 56, scope: !134)
!143 = !DILocalVariable(name: "c", scope: !134, file: !2, line: 12, type: !47)
!144 = !DILocation(line: 12, column: 68, scope: !134)
!145 = !DILocation(line: 12, column: 72, scope: !134)
!146 = !DILocation(line: 13, column: 11, scope: !134)
!147 = !DILocation(line: 13, column: 3, scope: !134)
!148 = !DILocation(line: 14, column: 3, scope: !134)
!149 = !DILocation(line: 15, column: 8, scope: !134)
!150 = !DILocation(line: 15, column: 3, scope: !134)
!151 = !DILocation(line: 15, column: 17, scope: !134)
!152 = !DILocation(line: 15, column: 12, scope: !134)
!153 = !DILocation(line: 15, column: 26, scope: !134)
!154 = !DILocation(line: 15, column: 21, scope: !134)
!155 = !DILocation(line: 15, column: 30, scope: !134)
!156 = !DILocation(line: 15, column: 41, scope: !134)
!157 = !DILocation(line: 16, column: 12, scope: !134)
!158 = !DILocation(line: 16, column: 3, scope: !134)
!159 = !DILocation(line: 17, column: 10, scope: !134)
!160 = !DILocation(line: 17, column: 26, scope: !134)
!161 = !DILocation(line: 17, column: 18, scope: !134)
!162 = !DILocation(line: 17, column: 16, scope: !134)
!163 = !DILocation(line: 17, column: 3, scope: !134)
